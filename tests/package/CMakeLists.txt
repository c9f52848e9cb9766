cmake_minimum_required(VERSION 3.16)
project(planner LANGUAGES C CXX)

find_package(mspacs 0.1 REQUIRED)
add_executable(depot depot.c)
target_link_libraries(depot PRIVATE mspacs::mspacs)

add_executable(version version.cpp)
target_link_libraries(version PRIVATE mspacs::mspacs)
