package mspacs;

/** Cancels a solve or offers it schedules, from any thread. Pass it to {@link Instance#solve(Config, Control)}. */
public final class Control implements AutoCloseable {
    final Handle handle = new Handle("control", Native.controlNew(), Native::controlFree);

    /** A control that is not cancelled. */
    public Control() {}

    /** Ends each solve that has this control, now or later, with its best schedule so far. */
    public void cancel() {
        handle.run(Native::controlCancel);
    }

    /** Offers a copy of a schedule, which the solve repairs if need be and searches on from if it is good. */
    public void offer(Schedule schedule) {
        handle.run(address -> schedule.handle.run(offered -> Native.controlOffer(address, offered)));
    }

    /** Frees the control. This does not cancel. */
    @Override
    public void close() {
        handle.close();
    }
}
