cmake_minimum_required(VERSION 3.19)
project(version LANGUAGES CXX)

foreach(other 999 0...0.0.9 0...<0.1.0)
  find_package(mspacs ${other} QUIET)
  if(mspacs_FOUND)
    message(FATAL_ERROR "mspacs ${mspacs_VERSION} passed for version ${other}")
  endif()
endforeach()

find_package(mspacs 0.1...<999 REQUIRED)
add_executable(version version.cpp)
target_link_libraries(version PRIVATE mspacs::mspacs)
