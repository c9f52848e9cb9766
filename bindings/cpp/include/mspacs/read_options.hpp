// What a file leaves out, or what should replace its own values.

#ifndef MSPACS_READ_OPTIONS_HPP
#define MSPACS_READ_OPTIONS_HPP

#include <map>

#include "detail.hpp"

namespace mspacs {

struct ReadOptions {
    /// A number of periods ("40") or a date ("2027-06-30").
    std::optional<std::string> deadline;
    /// The continuous discount rate of one period.
    std::optional<double> discount_rate;
    /// The discount rate of a year, such as 0.08. It needs a start date or a timeline.
    std::optional<double> annual_rate;
    /// The date of period 0.
    std::optional<std::string> start_date;
    /// By resource id. In a CSV table, the column of that name then holds its demands.
    std::map<std::string, double> capacities;
    /// Such as "windows-1252", instead of detecting it.
    std::optional<std::string> encoding;
    /// Draws cash flows for PSPLIB and Patterson files, which hold no money.
    std::optional<std::uint64_t> cash_flow_seed;
};

namespace detail {

inline auto to_c(const ReadOptions& options) {
    auto handle =
        Handle<mspacs_read_options, mspacs_read_options_free>::make(mspacs_read_options_new);
    const auto set = [&](auto setter, const auto&... values) {
        check(setter(handle.get(), values...));
    };
    if (options.deadline) set(mspacs_read_options_set_deadline, Text(*options.deadline));
    if (options.discount_rate) set(mspacs_read_options_set_discount_rate, *options.discount_rate);
    if (options.annual_rate) set(mspacs_read_options_set_annual_rate, *options.annual_rate);
    if (options.start_date) set(mspacs_read_options_set_start_date, Text(*options.start_date));
    for (const auto& [resource, capacity] : options.capacities) {
        set(mspacs_read_options_set_capacity, Text(resource), capacity);
    }
    if (options.encoding) set(mspacs_read_options_set_encoding, Text(*options.encoding));
    if (options.cash_flow_seed) {
        set(mspacs_read_options_set_cash_flow_seed, *options.cash_flow_seed);
    }
    return handle;
}

}  // namespace detail
}  // namespace mspacs

#endif
