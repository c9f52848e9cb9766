// The fuzz targets: each takes any bytes, and aborts if the library breaks a promise.
#pragma once

#include <mspacs.h>

#include <string_view>

void fuzz_instance_reader(std::string_view text, mspacs_input_format format);
void fuzz_schedule_reader(std::string_view text);
void fuzz_calls(std::string_view choices);
