package mspacs;

/** A stretch of time in which a resource has another capacity. */
public sealed interface CalendarSpan permits Records.CalendarSpan {
    /** Its first period. */
    int from();

    /** The period after its last. */
    int to();

    /** The capacity in each of its periods. */
    double capacity();
}
