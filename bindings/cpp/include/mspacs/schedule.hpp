// A schedule of your own, and the checker.

#ifndef MSPACS_SCHEDULE_HPP
#define MSPACS_SCHEDULE_HPP

#include "instance.hpp"

namespace mspacs {

/// Starts to check, start from or offer. They need not be complete or feasible, and never change.
class Schedule {
    using Handle = detail::Handle<mspacs_schedule, mspacs_schedule_free>;

public:
    /// The start of a task that the schedule leaves out.
    static constexpr Period left_out = MSPACS_NO_PERIOD;

    /// One start for each task, by index.
    explicit Schedule(const std::vector<Period>& starts)
        : handle_(Handle::make(mspacs_schedule_new, starts.data(),
                               static_cast<std::uint32_t>(starts.size()))) {}

    /// Reads a schedule file, and matches its ids to the tasks of `instance`.
    static Schedule read(const std::filesystem::path& path, const Instance& instance) {
        return detail::Access::make<Schedule>(mspacs_schedule_read, detail::Text::path(path),
                                              detail::Access::handle(instance).get());
    }
    static Schedule parse(std::string_view bytes, const Instance& instance) {
        return detail::Access::make<Schedule>(mspacs_schedule_parse, bytes.data(), bytes.size(),
                                              detail::Access::handle(instance).get());
    }

    std::vector<Period> starts() const {
        const auto count = mspacs_schedule_task_count(handle_.get());
        return detail::get_array<Period>(mspacs_schedule_starts, handle_.get(), count);
    }

private:
    friend detail::Access;

    // A template, so that `Schedule({0})` can only mean a list of starts.
    template <class Raw>
    explicit Schedule(detail::Handle<Raw, mspacs_schedule_free> handle)
        : handle_(std::move(handle)) {}

    Handle handle_;
};

/// The rule that a schedule breaks. Later releases may add kinds.
enum class ViolationKind : std::int32_t {
    coverage = MSPACS_VIOLATION_COVERAGE,  ///< A task has no start, or a start has no task.
    window = MSPACS_VIOLATION_WINDOW,      ///< A task lies outside the time that it may use.
    link = MSPACS_VIOLATION_LINK,          ///< A precedence is broken.
    capacity = MSPACS_VIOLATION_CAPACITY,  ///< A resource is over capacity.
};

struct Violation {
    ViolationKind kind;
    std::string message;
};

/// The verdict on a schedule.
struct Check {
    /// The net present value, feasible or not. Absent if a task has no start.
    std::optional<double> npv;
    std::vector<Violation> violations;

    bool feasible() const noexcept { return violations.empty(); }
};

/// Checks and values a schedule. A broken rule is part of the verdict, not an error.
inline Check check(const Instance& instance, const Schedule& schedule) {
    using detail::Access;
    const auto verdict = detail::Handle<mspacs_check, mspacs_check_free>::make(
        mspacs_instance_check, Access::handle(instance).get(), Access::handle(schedule).get());
    const auto violation = [&](std::uint32_t index) {
        mspacs_violation_kind kind = 0;
        auto message = detail::get_string(mspacs_check_violation, verdict.get(), index, &kind);
        return Violation{static_cast<ViolationKind>(kind), std::move(message)};
    };
    return {detail::present(mspacs_check_npv(verdict.get())),
            detail::collect(mspacs_check_violation_count(verdict.get()), violation)};
}

}  // namespace mspacs

#endif
