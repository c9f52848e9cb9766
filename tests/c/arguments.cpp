// Calls every function of the header with every mix of null, extreme and ordinary arguments.
// The list of functions comes from the header, and the arguments from their types.

#include <unistd.h>

#include <array>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "fixtures.h"

namespace {

// The arguments for which the header allows NULL, as "function:position".
const std::set<std::string> may_be_null = {
    "mspacs_config_set_gurobi_library:1",
    "mspacs_config_set_progress_callback:1",
    "mspacs_config_set_progress_callback:2",
    "mspacs_config_set_start:1",
    "mspacs_instance_parse:3",
    "mspacs_instance_read_with:1",
    "mspacs_instance_set_currency:1",
    "mspacs_instance_set_date:4",
    "mspacs_instance_set_group:2",
    "mspacs_instance_set_metadata:1",
    "mspacs_instance_set_name:1",
    "mspacs_instance_set_package:2",
    "mspacs_instance_set_resource_metadata:2",
    "mspacs_instance_set_task_metadata:2",
    "mspacs_instance_set_task_name:2",
    "mspacs_solve_with:2",
    "mspacs_solve_with:3",
    "mspacs_solve_with:4",
    "mspacs_what_if:6",
    "mspacs_what_if:7",
    "mspacs_what_if:8",
    // Arrays, when their length is 0.
    "mspacs_check_violation_tasks:2",
    "mspacs_instance_add_span:2",
    "mspacs_instance_set_span_tasks:2",
    "mspacs_schedule_new:0",
    "mspacs_schedule_new_with_modes:0",
    "mspacs_schedule_new_with_modes:1",
    "mspacs_solution_conflict_resources:1",
    "mspacs_solution_conflict_tasks:1",
    "mspacs_solution_conflict_work_calendars:1",
    "mspacs_what_if:2",
    "mspacs_what_if:3",
    "mspacs_what_if:4",
};

std::tuple<mspacs_instance *, mspacs_read_options *, mspacs_schedule *, mspacs_check *,
           mspacs_config *, mspacs_control *, mspacs_solution *, mspacs_progress *,
           mspacs_analysis *, mspacs_study *>
    handles;
template <class Handle> Handle *&handle = std::get<Handle *>(handles);

mspacs_instance *plain;
mspacs_instance *original;
mspacs_instance *from_table;
// One for each position, zero before each call.
using Output = std::array<uint64_t, HARD_TASKS>;
std::array<Output, 10> outputs;
// Both padded with spaces to one length.
std::string instance_text = R"({"deadline": 1, "discount_rate": 0, "tasks": []})";
std::string schedule_text = R"({"tasks": [{"id": "dig", "start": 0}]})";

void release(char *string) { mspacs_string_free(string); }
void release(mspacs_instance *instance) { mspacs_instance_free(instance); }
void release(mspacs_read_options *options) { mspacs_read_options_free(options); }
void release(mspacs_schedule *schedule) { mspacs_schedule_free(schedule); }
void release(mspacs_check *check) { mspacs_check_free(check); }
void release(mspacs_config *config) { mspacs_config_free(config); }
void release(mspacs_control *control) { mspacs_control_free(control); }
void release(mspacs_solution *solution) { mspacs_solution_free(solution); }
void release(mspacs_analysis *analysis) { mspacs_analysis_free(analysis); }
void release(mspacs_study *study) { mspacs_study_free(study); }

template <class T> void release_output(T argument) {
    if constexpr (std::is_pointer_v<std::remove_pointer_t<T>>) release(*argument);
}

template <class T> std::vector<T> candidates(size_t position, size_t arity) {
    using Target = std::remove_cv_t<std::remove_pointer_t<T>>;
    if constexpr (std::is_integral_v<T>) {
        // The mixes of so many parameters would take too long.
        if (arity > 6 && position > 2) return {0, T(-1), T(INT32_MIN)};
        return {0, 1, 2, 3, HARD_TASKS, T(-1), T(INT32_MIN)};
    } else if constexpr (std::is_floating_point_v<T>) {
        return {0, 1, -1, 1e308, 5e-324, INFINITY, -INFINITY, NAN};
    } else if constexpr (std::is_same_v<T, const char *>) {
        return {nullptr,      "",           "\xFF",     "dig",        "crane",
                "1",          "utf-8",      "colonies", "plan.json",  "schedule.json",
                "2027-01-04", "2027-01-05", "duration", "08:00-12:00"};
    } else if constexpr (std::is_same_v<T, const void *>) {
        return {nullptr, instance_text.data(), schedule_text.data()};
    } else if constexpr (std::is_same_v<T, mspacs_progress_callback>) {
        return {nullptr, stop_at_first_schedule};
    } else if constexpr (std::is_class_v<Target>) {
        return {nullptr, handle<Target>};
    } else {
        return {nullptr, reinterpret_cast<T>(outputs.at(position).data())};
    }
}

template <class T> bool is_forbidden_null(const std::string &name, size_t position, T argument) {
    if constexpr (std::is_pointer_v<T>) {
        return argument == nullptr && may_be_null.count(name + ":" + std::to_string(position)) == 0;
    }
    return false;
}

template <class T> bool is_instance(T argument) {
    if constexpr (std::is_convertible_v<T, const mspacs_instance *>) return argument != nullptr;
    return false;
}

// Or why there is none: an edit may leave an instance that can't be saved.
std::string instance_json() {
    char *text;
    if (mspacs_instance_to_json(handle<mspacs_instance>, &text) != MSPACS_OK) {
        return mspacs_last_error();
    }
    std::string json = text;
    release(text);
    return json;
}

// It may have closed a cycle, and such an instance has no JSON to compare.
void undo_last_link() {
    const uint32_t links = mspacs_instance_precedence_count(handle<mspacs_instance>);
    OK(mspacs_instance_remove_precedence(handle<mspacs_instance>, links - 1));
}

template <class... Parameters> class Sweep {
  public:
    Sweep(std::string name, mspacs_result (*function)(Parameters...))
        : name(name), function(function) {}

    // Chooses the next argument in each way, or makes the call when all are chosen.
    template <class... Chosen> void choose(Chosen... chosen) {
        constexpr size_t position = sizeof...(Chosen);
        if constexpr (position == sizeof...(Parameters)) {
            call(chosen...);
        } else {
            using Next = std::tuple_element_t<position, std::tuple<Parameters...>>;
            for (Next next : candidates<Next>(position, sizeof...(Parameters)))
                choose(chosen..., next);
        }
    }

    bool ever_succeeded = false;

  private:
    void call(Parameters... arguments) {
        size_t position = 0;
        bool has_null = false;
        ((has_null |= is_forbidden_null(name, position++, arguments)), ...);
        outputs = {};

        mspacs_result result = function(arguments...);

        require(result != MSPACS_ERROR_INTERNAL, "no fault");
        if (result == MSPACS_OK) {
            require(!has_null, "NULL to be refused");
            (release_output(arguments), ...);
            ever_succeeded = true;
            if (name.find("add_precedence") != std::string::npos) undo_last_link();
            before = instance_json();
        } else {
            require(outputs == decltype(outputs){}, "a failure to write no output");
            if ((is_instance(arguments) || ...)) {
                require(instance_json() == before, "a failure to leave the instance as it was");
            }
        }
    }

    void require(bool holds, const char *what) { expect(holds, what, name.c_str(), 0); }

    std::string name;
    std::string before = instance_json();
    mspacs_result (*function)(Parameters...);
};

template <class... Parameters>
void try_fallible(const char *name, mspacs_result (*function)(Parameters...)) {
    const bool solves = strncmp(name, "mspacs_solve", strlen("mspacs_solve")) == 0 ||
                        strcmp(name, "mspacs_what_if") == 0;
    const bool needs_notes = strcmp(name, "mspacs_instance_note") == 0;
    OK(mspacs_instance_clone(solves        ? plain
                             : needs_notes ? from_table
                                           : original,
                             &handle<mspacs_instance>));
    OK(mspacs_read_options_new(&handle<mspacs_read_options>));
    handle<mspacs_config> = rounds(1);
    OK(mspacs_solution_write(handle<mspacs_solution>, "schedule.json"));
    OK(mspacs_instance_write(plain, "plan.json"));

    Sweep sweep(name, function);
    sweep.choose();
    expect(sweep.ever_succeeded, "some mix of arguments to succeed", name, 0);

    release(handle<mspacs_instance>);
    release(handle<mspacs_read_options>);
    release(handle<mspacs_config>);
}

void try_direct(const char *, const char *(*function)()) { EXPECT(function() != nullptr); }

template <class Handle> void try_direct(const char *, void (*free)(Handle *)) { free(nullptr); }

template <class Value, class Handle> void try_direct(const char *name, Value (*get)(Handle *)) {
    FAILS(mspacs_instance_new(-1, 0, &handle<mspacs_instance>), INPUT, "deadline");
    double value = get(nullptr);
    const bool is_absent = isnan(value) || value == MSPACS_NO_PERIOD || value == MSPACS_NO_INDEX;
    expect(is_absent || value == 0, "no value", name, 0);
    expect(strstr(mspacs_last_error(), "is NULL") != nullptr, "a message", name, 0);
}

// Inside a callback, since only there does a progress handle exist.
int try_all(const mspacs_progress *progress, void *) {
    if (!stop_at_first_schedule(progress, nullptr)) return 0;
    handle<mspacs_progress> = const_cast<mspacs_progress *>(progress);
#define FALLIBLE(function) try_fallible(#function, function);
#define DIRECT(function) try_direct(#function, function);
#include "functions.inc"
    return 1;
}

// An instance without choices, so that its solution has starts.
mspacs_instance *full_depot() {
    mspacs_instance *instance = depot();
    OK(mspacs_instance_add_payment(instance, DIG, 1, 10));
    OK(mspacs_instance_add_calendar_span(instance, CRANE, 30, 32, 1));
    OK(mspacs_instance_set_timeline(instance, "2027-01-04", MSPACS_PERIOD_HOUR));
    OK(mspacs_instance_add_holiday(instance, "2027-01-05"));
    OK(mspacs_instance_set_discount_rate(instance, 0.08));
    EXPECT(mspacs_instance_warning_count(instance) == 1);
    return instance;
}

// The same, with an item in every other list too.
mspacs_instance *depot_with_choices() {
    mspacs_instance *instance = full_depot();
    uint32_t index;
    const uint32_t task = DIG;
    OK(mspacs_instance_add_finish_payment(instance, DIG, 1, 10));
    OK(mspacs_instance_add_mode(instance, DIG, "dig", &index));
    OK(mspacs_instance_add_span(instance, "dig", &task, 1, 5, &index));
    OK(mspacs_instance_add_stock(instance, "dig", 1, &index));
    OK(mspacs_instance_add_delivery(instance, index, 2, 3));
    OK(mspacs_instance_add_work_calendar(instance, "dig", &index));
    OK(mspacs_instance_add_break(instance, index, 2, 3));
    OK(mspacs_instance_add_work_calendar_holiday(instance, index, "2027-01-05"));
    return instance;
}

} // namespace

// Recording the whole stack of each allocation would take most of this test's time.
extern "C" const char *__asan_default_options() {
    return "malloc_context_size=2:quarantine_size_mb=4";
}

int main() {
    mspacs_instance *running = hard();
    mspacs_config *config = rounds(1);
    mspacs_solution *solution;
    const int32_t colliding[] = {0, 0};
    EXPECT(chdir(SCRATCH) == 0);
    instance_text.resize(HARD_TASKS, ' ');
    schedule_text.resize(HARD_TASKS, ' ');
    plain = full_depot();
    original = depot_with_choices();
    const std::string table = "id,duration\ndig,1\n";
    OK(mspacs_instance_parse(table.data(), table.size(), MSPACS_INPUT_CSV, nullptr, &from_table));
    handle<mspacs_solution> = solved(full_depot());
    OK(mspacs_schedule_new(colliding, 2, &handle<mspacs_schedule>));
    OK(mspacs_instance_check(original, handle<mspacs_schedule>, &handle<mspacs_check>));
    OK(mspacs_instance_analyze(plain, handle<mspacs_schedule>, &handle<mspacs_analysis>));
    OK(mspacs_what_if(plain, config, nullptr, nullptr, nullptr, 0, nullptr, nullptr, nullptr,
                      &handle<mspacs_study>));
    OK(mspacs_control_new(&handle<mspacs_control>));

    OK(mspacs_solve_with(running, config, nullptr, try_all, nullptr, &solution));
    EXPECT(handle<mspacs_progress> != nullptr);

    release(solution);
    release(config);
    release(running);
}
