package mspacs;

/** The solver for merges and proofs. Later releases may add some. */
public enum MipSolver {
    /** HiGHS, which is built in. The default. */
    HIGHS,
    /** Gurobi 10 or later, loaded when the solve starts. */
    GUROBI,
    /** Search without a MIP solver. */
    NONE
}
