// The HiGHS calls that allocate, with their C++ exceptions turned into error codes.
// An exception that unwound into Rust would end the host's process.

#include <string>

// As in HiGHS's HighsExternalApi.h, whose folder highs-sys does not tell us.
struct HighsExternalApi {
    static bool tryLoad(const std::string &directory, bool search_if_empty);
};

extern "C" {

void *Highs_create(void);
int Highs_run(void *highs);
int Highs_setSolution(void *highs, const double *columns, const double *rows,
                      const double *column_duals, const double *row_duals);
int Highs_passMip(void *highs, int columns, int rows, int entries, int format, int sense,
                  double offset, const double *costs, const double *column_lower,
                  const double *column_upper, const double *row_lower, const double *row_upper,
                  const int *starts, const int *indices, const double *values,
                  const int *integrality);

// HiGHS tries once to load a library of extras from the search path. This uses that try up.
void mspacs_highs_load_no_extras(void) try { HighsExternalApi::tryLoad("", false); } catch (...) {
}

void *mspacs_highs_create(void) try { return Highs_create(); } catch (...) { return nullptr; }

// Loads a row-wise maximisation, sets its start if there is one, and solves it.
int mspacs_highs_maximise(void *highs, int columns, int rows, const double *costs,
                          const double *column_lower, const double *column_upper,
                          const double *row_lower, const double *row_upper, const int *starts,
                          const int *indices, const double *values, const int *integrality,
                          const double *start) try {
    const int error = -1;
    const int row_wise = 2;
    const int maximise = -1;
    if (Highs_passMip(highs, columns, rows, starts[rows], row_wise, maximise, 0.0, costs,
                      column_lower, column_upper, row_lower, row_upper, starts, indices, values,
                      integrality) == error) {
        return error;
    }
    // The start comes last, since any change to the model discards it.
    if (start && Highs_setSolution(highs, start, nullptr, nullptr, nullptr) == error) {
        return error;
    }
    return Highs_run(highs);
} catch (...) {
    return -1;
}
}
