package mspacs.plan;

/** No schedule meets the deadline and limits that were asked for, or none was found in time. */
public final class NoScheduleException extends PlanException {
    private static final long serialVersionUID = 1L;

    private final boolean proved;

    NoScheduleException(String message, boolean proved) {
        super(message);
        this.proved = proved;
    }

    /** Whether it is proved that none exists. */
    public boolean isProved() {
        return proved;
    }
}
