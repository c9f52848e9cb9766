package mspacs;

/** A point of one task lies at least a lag after a point of another. */
public sealed interface Link permits Records.Link {
    /** The predecessor. */
    Task from();

    /** The successor. */
    Task to();

    /** Which points it joins. */
    LinkType type();

    /** In periods; it may be negative. */
    int lag();
}
