package mspacs;

/** The format of a solution. Later releases may add some. */
public enum OutputFormat {
    /** For programs. */
    JSON,
    /** A table of tasks for a spreadsheet. */
    CSV,
    /** A report for people, as one self-contained page. */
    HTML
}
