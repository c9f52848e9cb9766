/* Swaps the floating-point environment, for which Rust has no portable way. See float_mode.rs. */

#include <fenv.h>

typedef char fits_the_rust_buffer[sizeof(fenv_t) <= 64 ? 1 : -1];

void mspacs_float_mode_enter(fenv_t *host) {
    fegetenv(host);
    fesetenv(FE_DFL_ENV);
}

void mspacs_float_mode_leave(const fenv_t *host) { fesetenv(host); }
