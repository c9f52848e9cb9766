package mspacs;

/** Which points a link joins: the first of its predecessor, the second of its successor. */
public enum LinkType {
    /** Finish to start. */
    FS,
    /** Start to start. */
    SS,
    /** Finish to finish. */
    FF,
    /** Start to finish. */
    SF
}
