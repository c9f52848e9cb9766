// Shows that the installed C++ header is whole, and that the package asks for its standard.

#include <cstdio>
#include <mspacs.hpp>

int main() { std::puts(mspacs::version().c_str()); }
