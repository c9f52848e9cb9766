package mspacs;

/** The format of an instance. Later releases may add some. */
public enum InputFormat {
    /** An instance in JSON. */
    JSON,
    /** A task table from a spreadsheet. */
    CSV,
    /** A PSPLIB {@code .sm} file. */
    PSPLIB,
    /** A Patterson {@code .rcp} file. */
    PATTERSON
}
