// The project to schedule.

#ifndef MSPACS_INSTANCE_HPP
#define MSPACS_INSTANCE_HPP

#include "detail.hpp"
#include "read_options.hpp"

namespace mspacs {

/// Tasks, precedences, resources, a deadline and a discount rate. A copy is independent, and costs
/// nothing until one of the two is changed. Metadata is JSON text of your own, saved unread.
class Instance {
    using Handle = detail::Handle<mspacs_instance, mspacs_instance_free>;
    using Text = detail::Text;
    using OptionalText = std::optional<std::string_view>;

public:
    /// Money at time t is worth exp(-discount_rate * t) of its amount.
    Instance(Period deadline, double discount_rate)
        : handle_(Handle::make(mspacs_instance_new, deadline, discount_rate)) {}
    Instance(const Instance& other) : handle_(Handle::make(mspacs_instance_clone, other.raw())) {}
    Instance(Instance&&) noexcept = default;
    Instance& operator=(const Instance& other) { return *this = Instance(other); }
    Instance& operator=(Instance&&) noexcept = default;
    ~Instance() = default;

    // Files

    /// Reads a `.json`, `.csv`, `.sm` or `.rcp` file.
    static Instance read(const std::filesystem::path& path) {
        return Instance(Handle::make(mspacs_instance_read, Text::path(path)));
    }
    static Instance read(const std::filesystem::path& path, const ReadOptions& options) {
        return Instance(
            Handle::make(mspacs_instance_read_with, Text::path(path), detail::to_c(options).get()));
    }
    /// Reads bytes as a file would hold them.
    static Instance parse(std::string_view bytes, InputFormat format = InputFormat::json,
                          const ReadOptions& options = {}) {
        return Instance(Handle::make(mspacs_instance_parse, bytes.data(), bytes.size(),
                                     detail::code(format), detail::to_c(options).get()));
    }
    std::string to_json() const { return detail::get_string(mspacs_instance_to_json, raw()); }
    /// Writes a `.json` file, which is replaced atomically.
    void write(const std::filesystem::path& path) const {
        detail::check(mspacs_instance_write(raw(), Text::path(path)));
    }
    /// About the file that the instance was read from.
    std::vector<std::string> warnings() const {
        return detail::collect(mspacs_instance_warning_count(raw()), [&](std::uint32_t index) {
            return detail::get_string(mspacs_instance_warning, raw(), index);
        });
    }

    // The project

    /// Throws if the precedences form a cycle. A solve checks this too.
    void validate() const { detail::check(mspacs_instance_validate(raw())); }

    std::optional<std::string> name() const { return text(mspacs_instance_name); }
    void set_name(OptionalText name) { set(mspacs_instance_set_name, Text(name)); }

    std::optional<std::string> metadata() const { return text(mspacs_instance_metadata); }
    void set_metadata(OptionalText json) { set(mspacs_instance_set_metadata, Text(json)); }

    Period deadline() const { return mspacs_instance_deadline(raw()); }
    void set_deadline(Period deadline) { set(mspacs_instance_set_deadline, deadline); }

    double discount_rate() const { return mspacs_instance_discount_rate(raw()); }
    void set_discount_rate(double rate) { set(mspacs_instance_set_discount_rate, rate); }

    // Resources

    /// Capacities and demands count to six decimal places.
    Resource add_resource(std::string_view id, double capacity) {
        return Resource(get<std::uint32_t>(mspacs_instance_add_resource, Text(id), capacity));
    }
    std::uint32_t resource_count() const { return mspacs_instance_resource_count(raw()); }
    std::vector<Resource> resources() const {
        return detail::collect(resource_count(), [](auto index) { return Resource(index); });
    }
    /// Throws ErrorKind::not_found if no resource has this id.
    Resource resource(std::string_view id) const {
        return Resource(get<std::uint32_t>(mspacs_instance_resource_index, Text(id)));
    }
    std::string id(Resource resource) const {
        return detail::get_string(mspacs_instance_resource_id, raw(), resource);
    }

    /// The capacity in the periods that the resource's calendar does not cover.
    double capacity(Resource resource) const {
        return get<double>(mspacs_instance_capacity, resource);
    }
    void set_capacity(Resource resource, double capacity) {
        set(mspacs_instance_set_capacity, resource, capacity);
    }

    /// Of two spans that overlap, the one added later holds.
    void add_calendar_span(Resource resource, CalendarSpan span) {
        set(mspacs_instance_add_calendar_span, resource, span.from, span.to, span.capacity);
    }
    std::vector<CalendarSpan> calendar(Resource resource) const {
        const auto count = get<std::uint32_t>(mspacs_instance_calendar_span_count, resource);
        return detail::collect(count, [&](std::uint32_t index) {
            CalendarSpan span{};
            detail::call(mspacs_instance_calendar_span, raw(), resource, index, &span.from,
                         &span.to, &span.capacity);
            return span;
        });
    }

    std::optional<std::string> metadata(Resource resource) const {
        return text(mspacs_instance_resource_metadata, resource);
    }
    void set_metadata(Resource resource, OptionalText json) {
        set(mspacs_instance_set_resource_metadata, resource, Text(json));
    }

    // Tasks

    /// `cash_flow` moves at the finish: positive in, negative out.
    Task add_task(std::string_view id, Period duration, double cash_flow = 0) {
        return Task(get<std::uint32_t>(mspacs_instance_add_task, Text(id), duration, cash_flow));
    }
    std::uint32_t task_count() const { return mspacs_instance_task_count(raw()); }
    std::vector<Task> tasks() const {
        return detail::collect(task_count(), [](auto index) { return Task(index); });
    }
    /// Throws ErrorKind::not_found if no task has this id.
    Task task(std::string_view id) const {
        return Task(get<std::uint32_t>(mspacs_instance_task_index, Text(id)));
    }
    std::string id(Task task) const {
        return detail::get_string(mspacs_instance_task_id, raw(), task);
    }

    std::optional<std::string> name(Task task) const {
        return text(mspacs_instance_task_name, task);
    }
    void set_name(Task task, OptionalText name) {
        set(mspacs_instance_set_task_name, task, Text(name));
    }

    Period duration(Task task) const { return get<Period>(mspacs_instance_duration, task); }
    void set_duration(Task task, Period periods) {
        set(mspacs_instance_set_duration, task, periods);
    }

    double cash_flow(Task task) const { return get<double>(mspacs_instance_cash_flow, task); }
    void set_cash_flow(Task task, double amount) {
        set(mspacs_instance_set_cash_flow, task, amount);
    }

    /// How much of a resource a task holds in each period that it runs.
    double demand(Task task, Resource resource) const {
        return get<double>(mspacs_instance_demand, task, resource);
    }
    void set_demand(Task task, Resource resource, double quantity) {
        set(mspacs_instance_set_demand, task, resource, quantity);
    }

    /// The offset may be negative (an advance) or lie past the finish (payment terms).
    void add_payment(Task task, Payment payment) {
        set(mspacs_instance_add_payment, task, payment.offset, payment.amount);
    }
    std::vector<Payment> payments(Task task) const {
        const auto count = get<std::uint32_t>(mspacs_instance_payment_count, task);
        return detail::collect(count, [&](std::uint32_t index) {
            Payment item{};
            detail::call(mspacs_instance_payment, raw(), task, index, &item.offset, &item.amount);
            return item;
        });
    }

    /// The earliest start.
    std::optional<Period> release(Task task) const { return time(mspacs_instance_release, task); }
    void set_release(Task task, std::optional<Period> start) {
        set(mspacs_instance_set_release, task, start.value_or(MSPACS_NO_PERIOD));
    }

    /// The latest finish.
    std::optional<Period> due(Task task) const { return time(mspacs_instance_due, task); }
    void set_due(Task task, std::optional<Period> finish) {
        set(mspacs_instance_set_due, task, finish.value_or(MSPACS_NO_PERIOD));
    }

    /// The only allowed start.
    std::optional<Period> fixed_start(Task task) const {
        return time(mspacs_instance_fixed_start, task);
    }
    void set_fixed_start(Task task, std::optional<Period> start) {
        set(mspacs_instance_set_fixed_start, task, start.value_or(MSPACS_NO_PERIOD));
    }

    std::optional<std::string> metadata(Task task) const {
        return text(mspacs_instance_task_metadata, task);
    }
    void set_metadata(Task task, OptionalText json) {
        set(mspacs_instance_set_task_metadata, task, Text(json));
    }

    // Precedences

    /// The lag may be negative, and a pair may have several precedences.
    void add_precedence(Task from, Task to, LinkType type = LinkType::finish_to_start,
                        Period lag = 0) {
        set(mspacs_instance_add_precedence, from, to, detail::code(type), lag);
    }
    std::vector<Precedence> precedences() const {
        return detail::collect(mspacs_instance_precedence_count(raw()), [&](std::uint32_t index) {
            std::uint32_t from = 0, to = 0;
            std::int32_t type = 0, lag = 0;
            detail::check(mspacs_instance_precedence(raw(), index, &from, &to, &type, &lag));
            return Precedence{Task(from), Task(to), static_cast<LinkType>(type), lag};
        });
    }

    // Dates. Without a timeline, the setters and conversions throw ErrorKind::not_found.

    /// Period 0 begins on the morning of `start`. The new timeline has no holidays, and works
    /// Monday to Friday (days) or all week. Finish it before you convert dates.
    void set_timeline(std::string_view start, PeriodUnit unit = PeriodUnit::day) {
        set(mspacs_instance_set_timeline, Text(start), detail::code(unit));
    }
    std::optional<std::string> timeline_start() const {
        return text(mspacs_instance_timeline_start);
    }
    std::optional<PeriodUnit> period_unit() const {
        const auto unit = mspacs_instance_period_unit(raw());
        return unit == 0 ? std::nullopt : std::optional(static_cast<PeriodUnit>(unit));
    }

    void set_working_days(const std::vector<Weekday>& days) {
        std::uint32_t bits = 0;
        for (const Weekday day : days) {
            if (day < Weekday::monday || day > Weekday::sunday) {
                throw Error(ErrorKind::input, "a working day is " +
                                                  std::to_string(detail::code(day)) +
                                                  "; give only Weekday::monday to Weekday::sunday");
            }
            bits |= 1U << detail::code(day);
        }
        set(mspacs_instance_set_working_days, bits);
    }
    std::vector<Weekday> working_days() const {
        const auto bits = mspacs_instance_working_days(raw());
        std::vector<Weekday> days;
        for (int day = 0; day < 7; ++day) {
            if ((bits >> day & 1U) != 0) days.push_back(static_cast<Weekday>(day));
        }
        return days;
    }

    void add_holiday(std::string_view date) { set(mspacs_instance_add_holiday, Text(date)); }
    std::vector<std::string> holidays() const {
        return detail::collect(mspacs_instance_holiday_count(raw()), [&](std::uint32_t index) {
            return detail::get_string(mspacs_instance_holiday, raw(), index);
        });
    }

    /// Sets the discount rate from a yearly one, such as 0.08. It follows changes to the timeline.
    void set_annual_rate(double rate) { set(mspacs_instance_set_annual_rate, rate); }

    /// The first start on or after a day's morning: the value for a release or a fixed start.
    Period start_period(std::string_view date) const {
        return get<Period>(mspacs_instance_start_period, Text(date));
    }
    /// The last finish on or before a day's evening: the value for a deadline or a due date.
    Period finish_period(std::string_view date) const {
        return get<Period>(mspacs_instance_finish_period, Text(date));
    }
    /// The first day worked by a task that starts at `start`.
    std::string start_date(Period start) const {
        return detail::get_string(mspacs_instance_start_date, raw(), start);
    }
    /// The last day worked by a task that finishes at `finish`.
    std::string finish_date(Period finish) const {
        return detail::get_string(mspacs_instance_finish_date, raw(), finish);
    }

private:
    friend detail::Access;

    explicit Instance(Handle handle) : handle_(std::move(handle)) {}
    mspacs_instance* raw() const { return handle_.get(); }

    template <class Function, class... Inputs>
    void set(Function function, const Inputs&... inputs) {
        detail::call(function, raw(), inputs...);
    }
    template <class Output, class Function, class... Inputs>
    Output get(Function function, const Inputs&... inputs) const {
        return detail::get<Output>(function, raw(), inputs...);
    }
    template <class Function, class... Inputs>
    std::optional<std::string> text(Function function, const Inputs&... inputs) const {
        return detail::get_optional_string(function, raw(), inputs...);
    }
    template <class Function>
    std::optional<Period> time(Function function, Task task) const {
        return detail::present_time(get<Period>(function, task));
    }

    Handle handle_;
};

/// Throws unless a file can be written, and changes nothing. Call it before a long solve.
inline void ensure_writable(const std::filesystem::path& path) {
    detail::check(mspacs_ensure_writable(detail::Text::path(path)));
}

}  // namespace mspacs

#endif
