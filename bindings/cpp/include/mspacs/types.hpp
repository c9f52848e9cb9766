// The small values of the model, and the error type.

#ifndef MSPACS_TYPES_HPP
#define MSPACS_TYPES_HPP

#include <mspacs.h>

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>

namespace mspacs {

/// The library's version, such as "1.2.3".
inline std::string version() { return mspacs_version(); }

/// Whose fault an Error is. Later releases may add kinds.
enum class ErrorKind : std::int32_t {
    moved_from = MSPACS_ERROR_NULL,      ///< An object was used after a move.
    input = MSPACS_ERROR_INPUT,          ///< A value, a setting or a file's content is wrong.
    limit = MSPACS_ERROR_LIMIT,          ///< Past a fixed limit or the memory budget.
    io = MSPACS_ERROR_IO,                ///< A file could not be read or written.
    solver = MSPACS_ERROR_SOLVER,        ///< The MIP solver is missing, unlicensed or broken.
    internal = MSPACS_ERROR_INTERNAL,    ///< A fault in the library, or a refusal by the system.
    not_found = MSPACS_ERROR_NOT_FOUND,  ///< There is no such id, no schedule or no timeline.
};

/// A failure, with a message that names the item, its value and the fix.
class Error : public std::runtime_error {
public:
    Error(ErrorKind kind, const std::string& message) : std::runtime_error(message), kind_(kind) {}
    ErrorKind kind() const noexcept { return kind_; }

private:
    ErrorKind kind_;
};

/// Whole periods from 0. A task that starts at s with duration d finishes at s + d.
using Period = std::int32_t;

namespace detail {

/// Converts to nothing by itself, or a task could be passed for a resource, a time or an amount.
template <class Kind>
class Index {
public:
    constexpr explicit Index(std::uint32_t index = 0) noexcept : index_(index) {}
    constexpr std::uint32_t index() const noexcept { return index_; }

    friend constexpr bool operator==(Index a, Index b) noexcept { return a.index_ == b.index_; }
    friend constexpr bool operator!=(Index a, Index b) noexcept { return a.index_ != b.index_; }
    friend constexpr bool operator<(Index a, Index b) noexcept { return a.index_ < b.index_; }

private:
    std::uint32_t index_;
};

struct TaskKind;
struct ResourceKind;

}  // namespace detail

/// A task or a resource by its `index()`, which counts from 0 in the order that they were added.
using Task = detail::Index<detail::TaskKind>;
using Resource = detail::Index<detail::ResourceKind>;

/// Which points of two tasks a precedence joins.
enum class LinkType : std::int32_t {
    finish_to_start = MSPACS_LINK_FS,
    start_to_start = MSPACS_LINK_SS,
    finish_to_finish = MSPACS_LINK_FF,
    start_to_finish = MSPACS_LINK_SF,
};

/// A point of `to` lies at least `lag` after a point of `from`.
struct Precedence {
    Task from;
    Task to;
    LinkType type;
    Period lag;
};

/// A resource's capacity in the periods `from` to `to` - 1.
struct CalendarSpan {
    Period from;
    Period to;
    double capacity;
};

/// Money that moves `offset` periods after a task starts.
struct Payment {
    Period offset;
    double amount;
};

/// How long one period is. With days, only working days are periods.
enum class PeriodUnit : std::int32_t {
    day = MSPACS_PERIOD_DAY,
    week = MSPACS_PERIOD_WEEK,
    month = MSPACS_PERIOD_MONTH,
};

enum class Weekday { monday, tuesday, wednesday, thursday, friday, saturday, sunday };

enum class InputFormat : std::int32_t {
    json = MSPACS_INPUT_JSON,
    csv = MSPACS_INPUT_CSV,
    psplib = MSPACS_INPUT_PSPLIB,
    patterson = MSPACS_INPUT_PATTERSON,
};

enum class OutputFormat : std::int32_t {
    json = MSPACS_OUTPUT_JSON,
    csv = MSPACS_OUTPUT_CSV,
    html = MSPACS_OUTPUT_HTML,
};

}  // namespace mspacs

template <class Kind>
struct std::hash<mspacs::detail::Index<Kind>> {
    std::size_t operator()(mspacs::detail::Index<Kind> item) const noexcept { return item.index(); }
};

#endif
