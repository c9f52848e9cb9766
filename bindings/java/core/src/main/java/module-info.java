/** Schedules a project for the highest net present value. Start at {@link mspacs.Instance}. */
module mspacs {
    exports mspacs;
}
