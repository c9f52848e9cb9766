# Read by CMake when `make` builds HiGHS. HiGHS builds itself in this way on macOS.
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 24)
