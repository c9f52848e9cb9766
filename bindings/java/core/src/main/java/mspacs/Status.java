package mspacs;

/** What is known after a solve. */
public enum Status {
    /** The schedule is proved best, to a gap of 1e-6. */
    OPTIMAL,
    /** There is a schedule, and a better one may exist. */
    FEASIBLE,
    /** It is proved that no schedule exists. */
    INFEASIBLE,
    /** No schedule was found in time, and none is ruled out. */
    UNKNOWN
}
