package mspacs;

/** The values behind the public interfaces of the same names. A public record could never gain a field. */
final class Records {
    private Records() {}

    record CalendarSpan(int from, int to, double capacity) implements mspacs.CalendarSpan {}

    record Link(Task from, Task to, LinkType type, int lag) implements mspacs.Link {}

    record Payment(int offset, double amount) implements mspacs.Payment {}

    record Violation(mspacs.Violation.Kind kind, String message) implements mspacs.Violation {}
}
