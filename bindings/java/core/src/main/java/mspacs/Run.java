package mspacs;

/** The Java side of one solve's callback. */
record Run(ProgressListener listener) {
    /** Called from C; returns whether to go on. */
    boolean report(long progress) {
        boolean wanted = listener == null || listener.onProgress(new Progress(progress));
        return wanted && !Thread.currentThread().isInterrupted();
    }
}
