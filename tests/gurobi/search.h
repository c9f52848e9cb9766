/* Depth-first branch and bound for the test double: exact, and only for small programs. */

#include <stdbool.h>
#include <string.h>

enum { FREE = -1 };

/* Maximise objective * x over binary x, with each row at most its limit. */
typedef struct {
    int columns, rows;
    double *objective;
    int *row_starts, *row_columns;
    double *coefficients, *limits;
} Program;

typedef struct {
    const Program *program;
    double gap;
    /* Asked at each node; true ends the search. */
    bool (*stop)(void *context);
    void *context;
    bool stopped, found;
    double best_value;
    signed char *best;
} Search;

/* The most that x can be worth, whatever the rows say. */
static double optimistic_value(const Program *p, const signed char *x) {
    double value = 0;
    for (int j = 0; j < p->columns; j++) {
        if (x[j] == 1 || (x[j] == FREE && p->objective[j] > 0)) value += p->objective[j];
    }
    return value;
}

/* Fixes the columns that the rows force. False if a row cannot hold. */
static bool propagate(const Program *p, signed char *x) {
    for (bool changed = true; changed;) {
        changed = false;
        for (int i = 0; i < p->rows; i++) {
            double slack = p->limits[i] + 1e-9;
            for (int k = p->row_starts[i]; k < p->row_starts[i + 1]; k++) {
                int value = x[p->row_columns[k]];
                double factor = p->coefficients[k];
                if (value == 1 || (value == FREE && factor < 0)) slack -= factor;
            }
            if (slack < 0) return false;
            for (int k = p->row_starts[i]; k < p->row_starts[i + 1]; k++) {
                double factor = p->coefficients[k];
                if (x[p->row_columns[k]] == FREE && (factor > slack || -factor > slack)) {
                    x[p->row_columns[k]] = factor < 0;
                    changed = true;
                }
            }
        }
    }
    return true;
}

static void branch(Search *s, signed char *x) {
    const Program *p = s->program;
    if (!propagate(p, x)) return;
    double value = optimistic_value(p, x);
    if (s->found && value <= s->best_value + s->gap) return;

    int pick = -1;
    for (int j = 0; j < p->columns; j++) {
        double gain = p->objective[j] * p->objective[j];
        if (x[j] == FREE && (pick < 0 || gain > p->objective[pick] * p->objective[pick])) pick = j;
    }
    if (pick < 0) {
        s->found = true;
        s->best_value = value;
        memcpy(s->best, x, (size_t)p->columns);
        return;
    }
    signed char child[p->columns];
    for (int side = 0; side < 2; side++) {
        s->stopped = s->stopped || s->stop(s->context);
        if (s->stopped) return;
        memcpy(child, x, sizeof child);
        child[pick] = (p->objective[pick] > 0) != side;
        branch(s, child);
    }
}
