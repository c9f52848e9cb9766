package mspacs;

/** Money that moves {@code offset} periods after a task starts: positive in, negative out. */
public record Payment(int offset, double amount) {}
