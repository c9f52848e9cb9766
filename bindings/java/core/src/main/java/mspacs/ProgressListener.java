package mspacs;

/** Hears from a solve, on the thread that called it: on improvements, and at least twice a second. */
@FunctionalInterface
public interface ProgressListener {
    /**
     * An exception from here stops the solve, which throws it on.
     *
     * @return true to go on, false to end the solve with its best schedule so far
     */
    boolean onProgress(Progress progress);
}
