package mspacs.plan;

/**
 * Money that moves with a task.
 *
 * @param amount positive for money in, negative for money out
 * @param atFinish whether it counts from the task's finish rather than its start
 * @param days calendar days after that point; negative for an advance
 */
public record CashFlow(double amount, boolean atFinish, int days) {
    /** Money that moves when the task starts. */
    public static CashFlow onStart(double amount) {
        return new CashFlow(amount, false, 0);
    }

    /** Money that moves when the task finishes. */
    public static CashFlow onFinish(double amount) {
        return new CashFlow(amount, true, 0);
    }

    /** The same money, this many calendar days later. */
    public CashFlow plusDays(int later) {
        return new CashFlow(amount, atFinish, Math.addExact(days, later));
    }
}
