// Catches the C++ exceptions of HiGHS, which must not unwind into Rust.
