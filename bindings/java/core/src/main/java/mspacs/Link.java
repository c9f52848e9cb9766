package mspacs;

/** A point of task {@code to} lies at least {@code lag} periods after a point of task {@code from}. */
public record Link(Task from, Task to, LinkType type, int lag) {}
