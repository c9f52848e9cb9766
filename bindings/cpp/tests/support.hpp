#pragma once

#include <gtest/gtest.h>

#include <mspacs.hpp>

using namespace mspacs;
using Starts = std::vector<Period>;

inline Instance shared_case(const std::string& file) {
    return Instance::read("tests/cases/" + file);
}

inline Config rounds(std::uint64_t count) {
    Config config;
    config.iterations = count;
    return config;
}

/// With `hard.json`, only a cancel ends this solve.
inline Config endless() {
    Config config;
    config.time_limit = std::chrono::hours(24);
    config.threads = 2;
    return config;
}

/// A folder that lasts for one test, with a name outside ASCII.
struct Folder {
    std::filesystem::path path;

    Folder() {
        std::string pattern = testing::TempDir() + "mspacs-é🏗-XXXXXX";
        path = mkdtemp(pattern.data());
    }
    ~Folder() { std::filesystem::remove_all(path); }
};

inline void expect_error(ErrorKind kind, const std::string& words,
                         const std::function<void()>& action) {
    try {
        action();
        ADD_FAILURE() << "no error about " << words;
    } catch (const Error& error) {
        EXPECT_EQ(error.kind(), kind) << error.what();
        EXPECT_NE(std::string(error.what()).find(words), std::string::npos) << error.what();
    }
}
