// Random sequences of calls to every function in the header. Each argument is drawn by its type,
// so a new function is fuzzed without a change here.

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <functional>
#include <iomanip>
#include <iostream>
#include <list>
#include <optional>
#include <tuple>
#include <utility>

#include "promises.hpp"
#include "targets.hpp"
#include "values.hpp"

namespace {

constexpr int MOST_CALLS = 64;
constexpr int MOST_SOLVES = 2;
constexpr double SOLVE_SECONDS[] = {0.02, 0.002, 0};
// What an output holds until the library writes it.
constexpr unsigned char UNWRITTEN = 0xA5;

template <typename Type> void show(Type argument) {
    std::cerr << ' ' << std::setprecision(17) << argument;
}

void show(const char *text) { std::cerr << " \"" << (text ? text : "(null)") << '"'; }

// FUZZ_TRACE in the environment prints each call, to make a test out of a finding.
template <typename Arguments> void trace(const char *name, const Arguments &arguments) {
    static const bool traced = std::getenv("FUZZ_TRACE");
    if (traced) {
        std::cerr << name;
        std::apply([](auto... argument) { (show(argument), ...); }, arguments);
        std::cerr << '\n';
    }
}

// In mid-edit an instance may be invalid. It is not written then, and the reason stands for it.
std::string state_of(const mspacs_instance *instance) {
    return accepted(mspacs_instance_validate(instance)) ? json_of(instance) : mspacs_last_error();
}

// The handles of one type that the sequence holds, the latest first.
template <typename Handle> class Pool {
public:
    explicit Pool(void (*free)(Handle *)) : free_(free) {}

    void add(Handle *handle) { held_.emplace_front(handle, free_); }
    void drop(size_t index) { held_.erase(std::next(held_.begin(), index)); }
    const std::list<Owned<Handle>> &held() const { return held_; }

private:
    void (*free_)(Handle *);
    std::list<Owned<Handle>> held_;
};

class Sequence {
public:
    explicit Sequence(std::string_view choices);
    void run();

private:
    // The memory behind one call's arguments.
    struct Frame {
        bool takes_paths;
        std::list<std::string> texts{};
        std::list<std::vector<unsigned char>> inputs{}, outputs{};
        std::vector<std::function<void()>> on_success{};
        // The length of the arrays just drawn, which is the next integer.
        std::optional<size_t> length{};
    };

    template <typename Handle> Pool<Handle> &pool() { return std::get<Pool<Handle>>(pools_); }
    template <typename Handle> Handle *pick();
    template <typename Handle> void drop(Pool<Handle> &pool);
    template <typename Handle> Handle *create(mspacs_result (*make)(Handle **));
    template <typename Item> Item *output(Frame &frame, size_t length);
    template <typename Type, bool before_length> Type argument(Frame &frame);
    template <typename... Types, size_t... I>
    std::tuple<Types...> arguments(Frame &frame, std::index_sequence<I...>);
    template <typename... Types>
    void call(const char *name, mspacs_result (*function)(Types...), bool takes_paths);
    template <typename Result, typename... Types>
    void get(const char *name, Result (*getter)(Types...));
    bool allow_solve(const mspacs_config *config);
    void step();
    static int on_progress(const mspacs_progress *progress, void *user_data);

    Values values_;
    int calls_ = 0, solves_ = 0;
    const mspacs_progress *progress_ = nullptr;
    std::tuple<Pool<mspacs_instance>, Pool<mspacs_config>, Pool<mspacs_control>,
               Pool<mspacs_read_options>, Pool<mspacs_schedule>, Pool<mspacs_check>,
               Pool<mspacs_solution>, Pool<mspacs_analysis>, Pool<mspacs_study>, Pool<char>>
        pools_{mspacs_instance_free,     mspacs_config_free,   mspacs_control_free,
               mspacs_read_options_free, mspacs_schedule_free, mspacs_check_free,
               mspacs_solution_free,     mspacs_analysis_free, mspacs_study_free,
               mspacs_string_free};
};

Sequence::Sequence(std::string_view choices)
    : values_(reinterpret_cast<const uint8_t *>(choices.data()), choices.size()) {
    pool<mspacs_instance>().add(sample_project().release());
    pool<mspacs_instance>().add(sample_with_choices().release());
    pool<mspacs_config>().add(create(mspacs_config_new));
    pool<mspacs_control>().add(create(mspacs_control_new));
    pool<mspacs_read_options>().add(create(mspacs_read_options_new));
}

template <typename Handle> Handle *Sequence::create(mspacs_result (*make)(Handle **)) {
    Handle *handle = nullptr;
    require(accepted(make(&handle)), "a handle is made");
    return handle;
}

template <typename Handle> Handle *Sequence::pick() {
    const auto &held = pool<Handle>().held();
    if (held.empty()) {
        return nullptr;
    }
    return std::next(held.begin(), values_.ConsumeIntegralInRange<size_t>(0, held.size() - 1))
        ->get();
}

template <typename Handle> void Sequence::drop(Pool<Handle> &pool) {
    if (!pool.held().empty() && values_.ConsumeBool()) {
        pool.drop(values_.ConsumeIntegralInRange<size_t>(0, pool.held().size() - 1));
    }
}

template <typename Item> Item *Sequence::output(Frame &frame, size_t length) {
    return reinterpret_cast<Item *>(
        frame.outputs.emplace_back(length * sizeof(Item), UNWRITTEN).data());
}

// Whether only pointers to numbers lie between this parameter and an unsigned integer. They are
// then arrays, and that is their length.
template <size_t position, typename... Types> constexpr bool is_before_length() {
    using Next = std::tuple_element_t<position + 1, std::tuple<Types..., void *>>;
    if constexpr (std::is_pointer_v<Next> && std::is_arithmetic_v<std::remove_pointer_t<Next>>) {
        return is_before_length<position + 1, Types...>();
    } else {
        return std::is_unsigned_v<Next>;
    }
}

template <typename Type, bool before_length> Type Sequence::argument(Frame &frame) {
    using Item = std::remove_const_t<std::remove_pointer_t<Type>>;
    if constexpr (std::is_integral_v<Type>) {
        const auto length = std::exchange(frame.length, std::nullopt);
        return length ? static_cast<Type>(*length) : values_.integer<Type>();
    } else if constexpr (std::is_floating_point_v<Type>) {
        return values_.real();
    } else if constexpr (std::is_same_v<Type, void *>) {
        return this;
    } else if (values_.rarely()) {
        return nullptr;
    } else if constexpr (std::is_same_v<Type, mspacs_progress_callback>) {
        return on_progress;
    } else if constexpr (std::is_same_v<Item, mspacs_progress>) {
        return progress_;
    } else if constexpr (std::is_same_v<Type, const char *>) {
        return frame.texts.emplace_back(frame.takes_paths ? values_.path() : values_.text())
            .c_str();
    } else if constexpr (std::is_same_v<Type, const void *>) {
        const std::string text = values_.text();
        frame.length = text.size();
        return frame.inputs.emplace_back(text.begin(), text.end()).data();
    } else if constexpr (std::is_class_v<Item>) {
        return pick<Item>();
    } else if constexpr (std::is_pointer_v<Item>) {
        Item *made = output<Item>(frame, 1);
        frame.on_success.push_back([this, made] {
            if constexpr (std::is_same_v<Item, mspacs_solution *>) {
                require_sound(*made);
            }
            pool<std::remove_pointer_t<Item>>().add(*made);
        });
        return made;
    } else if constexpr (!before_length) {
        return output<Item>(frame, 1);
    } else {
        const size_t length = frame.length ? *frame.length : values_.ConsumeIntegralInRange(0, 7);
        frame.length = length;
        if constexpr (std::is_const_v<std::remove_pointer_t<Type>>) {
            auto *items =
                reinterpret_cast<Item *>(frame.inputs.emplace_back(length * sizeof(Item)).data());
            std::generate_n(items, length, [this] {
                if constexpr (std::is_floating_point_v<Item>) {
                    return values_.real();
                } else {
                    return values_.integer<Item>();
                }
            });
            return items;
        } else {
            return output<Item>(frame, length);
        }
    }
}

template <typename... Types, size_t... I>
std::tuple<Types...> Sequence::arguments([[maybe_unused]] Frame &frame, std::index_sequence<I...>) {
    // Braces draw from left to right.
    return {argument<Types, is_before_length<I, Types...>()>(frame)...};
}

template <typename Wanted, typename... Types>
constexpr bool has = (std::is_same_v<Wanted, Types> || ...);

template <typename... Types>
void Sequence::call(const char *name, mspacs_result (*function)(Types...), bool takes_paths) {
    Frame frame{takes_paths};
    const auto drawn = arguments<Types...>(frame, std::index_sequence_for<Types...>());
    trace(name, drawn);
    if constexpr (has<const mspacs_config *, Types...>) {
        if (!allow_solve(std::get<const mspacs_config *>(drawn))) {
            return;
        }
    }
    std::function<void()> require_unchanged = [] {};
    if constexpr (has<mspacs_instance *, Types...>) {
        if (const mspacs_instance *edited = std::get<mspacs_instance *>(drawn)) {
            require_unchanged = [edited, before = state_of(edited)] {
                require(state_of(edited) == before, "a refused call changes nothing");
            };
        }
    }
    if (accepted(std::apply(function, drawn))) {
        for (const auto &keep : frame.on_success) {
            keep();
        }
        return;
    }
    require_unchanged();
    for (const auto &bytes : frame.outputs) {
        require(bytes == std::vector(bytes.size(), UNWRITTEN), "a refused call writes no output");
    }
}

template <typename Result, typename... Types>
void Sequence::get(const char *name, Result (*getter)(Types...)) {
    Frame frame{false};
    const auto drawn = arguments<Types...>(frame, std::index_sequence_for<Types...>());
    trace(name, drawn);
    std::apply(getter, drawn);
    const std::string_view last_error = mspacs_last_error();
    require(last_error.rfind("a fault in mspacs", 0) != 0, "no getter panics");
}

// Solves are kept few and tiny, whatever the sequence has set.
bool Sequence::allow_solve(const mspacs_config *config) {
    if (progress_ || ++solves_ > MOST_SOLVES) {
        return false;
    }
    auto *own = const_cast<mspacs_config *>(config);
    mspacs_config_set_time_limit(own, values_.PickValueInArray(SOLVE_SECONDS));
    mspacs_config_set_threads(own, values_.ConsumeIntegralInRange(1, 2));
    return true;
}

int Sequence::on_progress(const mspacs_progress *progress, void *user_data) {
    auto &sequence = *static_cast<Sequence *>(user_data);
    sequence.progress_ = progress;
    sequence.step();
    sequence.progress_ = nullptr;
    return sequence.values_.rarely();
}

void Sequence::step() {
    using Step = void (*)(Sequence &);
    static const Step steps[] = {
#define FALLIBLE(name, takes_paths) [](Sequence &s) { s.call(#name, name, takes_paths); },
#define GETTER(name) [](Sequence &s) { s.get(#name, name); },
#include "functions.inc"
        [](Sequence &s) { std::apply([&](auto &...pools) { (s.drop(pools), ...); }, s.pools_); },
    };
    ++calls_;
    values_.PickValueInArray(steps)(*this);
}

void Sequence::run() {
    // Few sequences would otherwise solve what they have built.
    const bool ends_in_a_solve = values_.ConsumeBool();
    while (values_.remaining_bytes() > 0 && calls_ < MOST_CALLS) {
        step();
    }
    if (ends_in_a_solve) {
        call("mspacs_solve_with", mspacs_solve_with, false);
    }
    for (const auto &instance : pool<mspacs_instance>().held()) {
        if (accepted(mspacs_instance_validate(instance.get()))) {
            require_round_trip(instance.get());
        }
    }
}

} // namespace

void fuzz_calls(std::string_view choices) {
    // A sequence that chooses Gurobi must not find a real one.
    setenv("MSPACS_GUROBI_LIBRARY", "./absent", 1);
    std::filesystem::remove_all(Values::FOLDER);
    std::filesystem::create_directory(Values::FOLDER);
    Sequence(choices).run();
}
