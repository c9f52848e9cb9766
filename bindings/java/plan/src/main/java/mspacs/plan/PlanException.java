package mspacs.plan;

/** A plan that cannot be read, scheduled or written. The message names the item and the fix. */
public class PlanException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PlanException(String message) {
        super(message);
    }

    PlanException(String message, Throwable cause) {
        super(message, cause);
    }
}
