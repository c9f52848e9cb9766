package mspacs;

/** Money that moves with a task. */
public sealed interface Payment permits Records.Payment {
    /** How many periods after the task's start it moves. */
    int offset();

    /** Positive in, negative out. */
    double amount();
}
