package mspacs;

/** The search method. Later releases may add some. */
public enum Algorithm {
    /** MS-PACS with a relaxation, annealing and merges that size themselves. The default. */
    AUTO,
    /** Merge search over parallel ant colonies, as published. */
    MS_PACS,
    /** Parallel ant colonies that share their best. */
    PACS,
    /** Construct, merge, solve and adapt. */
    CMSA,
    /** Ant colonies seeded from a Lagrangian relaxation. */
    LR_ACO
}
