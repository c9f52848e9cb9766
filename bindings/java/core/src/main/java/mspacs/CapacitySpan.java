package mspacs;

/** A capacity that holds in the periods {@code from} to {@code to - 1}. */
public record CapacitySpan(int from, int to, double capacity) {}
