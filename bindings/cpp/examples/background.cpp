// background FILE: solves on another thread, and takes the best schedule when Enter is pressed.

#include <future>
#include <iostream>
#include <mspacs.hpp>

int main(int argc, char** argv) try {
    const auto instance = mspacs::Instance::read(argc > 1 ? argv[1] : "examples/warehouse.json");
    mspacs::Config config;
    config.time_limit = std::chrono::hours(1);

    mspacs::Control control;
    const auto solve = [&] { return mspacs::solve(instance, config, control); };
    auto solving = std::async(std::launch::async, solve);
    std::cin.get();
    control.cancel();
    std::cout << solving.get().render(mspacs::OutputFormat::json);
} catch (const mspacs::Error& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
