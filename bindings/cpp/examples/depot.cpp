// Builds a small project, schedules it, and prints the result.

#include <iostream>
#include <mspacs.hpp>

int main() try {
    mspacs::Instance instance(/*deadline=*/40, /*discount_rate=*/0.002);
    const auto crane = instance.add_resource("crane", 2);
    const auto dig = instance.add_task("dig", 4, -300);
    const auto pour = instance.add_task("pour", 3, 900);
    const auto fence = instance.add_task("fence", 2, -150);
    instance.set_demand(dig, crane, 1);
    instance.set_demand(pour, crane, 1.5);
    instance.set_demand(fence, crane, 1);
    instance.add_precedence(dig, pour, mspacs::LinkType::finish_to_start, /*lag=*/1);

    mspacs::Config config;
    config.time_limit = std::chrono::seconds(5);
    const auto solution = mspacs::solve(instance, config, [](const mspacs::Progress& progress) {
        if (progress.improved) std::clog << "best so far: " << *progress.npv << '\n';
    });

    if (!solution.has_schedule()) {
        std::cerr << *solution.reason() << '\n';
        return 1;
    }
    std::cout << "net present value " << *solution.npv() << '\n';
    for (const auto task : instance.tasks()) {
        std::cout << instance.id(task) << " starts at " << solution.start(task) << '\n';
    }
} catch (const mspacs::Error& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
