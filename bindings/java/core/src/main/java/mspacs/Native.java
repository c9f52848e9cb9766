package mspacs;

/**
 * The C functions, one for one. A failure is thrown as an {@link MspacsException}. Strings are
 * UTF-8 (see {@link Values}), and outputs after the first come back through an array.
 */
final class Native {
    static {
        NativeLibrary.load();
    }

    private Native() {}

    static native byte[] version();

    // instance.c
    static native void instanceFree(long handle);
    static native long instanceClone(long handle);
    static native void instanceValidate(long handle);
    static native byte[] instanceName(long handle);
    static native void instanceSetName(long handle, byte[] value);
    static native byte[] instanceMetadata(long handle);
    static native void instanceSetMetadata(long handle, byte[] value);
    static native int instanceDeadline(long handle);
    static native void instanceSetDeadline(long handle, int value);
    static native double instanceDiscountRate(long handle);
    static native void instanceSetDiscountRate(long handle, double value);
    static native int instanceWarningCount(long handle);
    static native byte[] instanceWarning(long handle, int index);
    static native int instancePrecedenceCount(long handle);
    static native int instanceResourceCount(long handle);
    static native int instanceResourceIndex(long handle, byte[] key);
    static native byte[] instanceResourceId(long handle, int index);
    static native double instanceCapacity(long handle, int index);
    static native void instanceSetCapacity(long handle, int index, double value);
    static native int instanceCalendarSpanCount(long handle, int index);
    static native byte[] instanceResourceMetadata(long handle, int index);
    static native void instanceSetResourceMetadata(long handle, int index, byte[] value);
    static native int instanceTaskCount(long handle);
    static native int instanceTaskIndex(long handle, byte[] key);
    static native byte[] instanceTaskId(long handle, int index);
    static native byte[] instanceTaskName(long handle, int index);
    static native void instanceSetTaskName(long handle, int index, byte[] value);
    static native int instanceDuration(long handle, int index);
    static native void instanceSetDuration(long handle, int index, int value);
    static native double instanceCashFlow(long handle, int index);
    static native void instanceSetCashFlow(long handle, int index, double value);
    static native int instancePaymentCount(long handle, int index);
    static native int instanceRelease(long handle, int index);
    static native void instanceSetRelease(long handle, int index, int value);
    static native int instanceDue(long handle, int index);
    static native void instanceSetDue(long handle, int index, int value);
    static native int instanceFixedStart(long handle, int index);
    static native void instanceSetFixedStart(long handle, int index, int value);
    static native byte[] instanceTaskMetadata(long handle, int index);
    static native void instanceSetTaskMetadata(long handle, int index, byte[] value);
    static native byte[] instanceTimelineStart(long handle);
    static native int instancePeriodUnit(long handle);
    static native int instanceWorkingDays(long handle);
    static native void instanceSetWorkingDays(long handle, int value);
    static native int instanceHolidayCount(long handle);
    static native byte[] instanceHoliday(long handle, int index);
    static native void instanceAddHoliday(long handle, byte[] value);
    static native void instanceSetAnnualRate(long handle, double value);
    static native int instanceStartPeriod(long handle, byte[] key);
    static native int instanceFinishPeriod(long handle, byte[] key);
    static native byte[] instanceStartDate(long handle, int index);
    static native byte[] instanceFinishDate(long handle, int index);
    static native long instanceNew(int deadline, double rate);
    static native int instanceAddResource(long handle, byte[] id, double capacity);
    static native void instanceAddCalendarSpan(long handle, int resource, int from, int to, double capacity);
    static native double instanceCalendarSpan(long handle, int resource, int index, int[] periods);
    static native int instanceAddTask(long handle, byte[] id, int duration, double cashFlow);
    static native void instanceSetDemand(long handle, int task, int resource, double quantity);
    static native double instanceDemand(long handle, int task, int resource);
    static native void instanceAddPayment(long handle, int task, int offset, double amount);
    static native double instancePayment(long handle, int task, int index, int[] offset);
    static native void instanceAddPrecedence(long handle, int from, int to, int type, int lag);
    static native void instancePrecedence(long handle, int index, int[] fields);
    static native void instanceSetTimeline(long handle, byte[] start, int unit);

    // files.c
    static native long readOptionsNew();
    static native void readOptionsFree(long handle);
    static native void readOptionsSetDeadline(long handle, byte[] value);
    static native void readOptionsSetDiscountRate(long handle, double value);
    static native void readOptionsSetAnnualRate(long handle, double value);
    static native void readOptionsSetStartDate(long handle, byte[] value);
    static native void readOptionsSetCapacity(long handle, byte[] key, double value);
    static native void readOptionsSetEncoding(long handle, byte[] value);
    static native void readOptionsSetCashFlowSeed(long handle, long value);
    static native byte[] instanceToJson(long handle);
    static native void instanceWrite(long handle, byte[] value);
    static native void scheduleFree(long handle);
    static native int scheduleTaskCount(long handle);
    static native void scheduleStarts(long handle, int[] array);
    static native void checkFree(long handle);
    static native double checkNpv(long handle);
    static native int checkViolationCount(long handle);
    static native long instanceRead(byte[] path);
    static native long instanceReadWith(byte[] path, long options);
    static native long instanceParse(byte[] content, int format, long options);
    static native void ensureWritable(byte[] path);
    static native long scheduleNew(int[] starts);
    static native long scheduleRead(byte[] path, long instance);
    static native long scheduleParse(byte[] content, long instance);
    static native long instanceCheck(long instance, long schedule);
    static native int checkViolation(long handle, int index, byte[][] message);

    // solve.c
    static native void configFree(long handle);
    static native void configSetTimeLimit(long handle, double value);
    static native void configSetIterations(long handle, long value);
    static native void configSetGap(long handle, double value);
    static native void configSetThreads(long handle, int value);
    static native void configSetSeed(long handle, long value);
    static native void configSetAlgorithm(long handle, int value);
    static native void configSetMipSolver(long handle, int value);
    static native void configSetGurobiLibrary(long handle, byte[] value);
    static native void configSetMemoryBudget(long handle, long value);
    static native void configSetStart(long handle, long other);
    static native void configSetParameter(long handle, byte[] key, double value);
    static native long controlNew();
    static native void controlFree(long handle);
    static native void controlCancel(long handle);
    static native void controlOffer(long handle, long other);
    static native double progressSeconds(long handle);
    static native long progressIterations(long handle);
    static native double progressNpv(long handle);
    static native double progressUpperBound(long handle);
    static native double progressGap(long handle);
    static native int progressImproved(long handle);
    static native int progressTaskCount(long handle);
    static native void progressStarts(long handle, int[] array);
    static native void solutionFree(long handle);
    static native int solutionStatus(long handle);
    static native int solutionStopReason(long handle);
    static native double solutionNpv(long handle);
    static native double solutionUpperBound(long handle);
    static native double solutionGap(long handle);
    static native double solutionBaselineNpv(long handle);
    static native double solutionSeconds(long handle);
    static native int solutionTaskCount(long handle);
    static native int solutionStart(long handle, int index);
    static native void solutionStarts(long handle, int[] array);
    static native void solutionFinishes(long handle, int[] array);
    static native void solutionValues(long handle, double[] array);
    static native void solutionBaselineStarts(long handle, int[] array);
    static native int solutionWarningCount(long handle);
    static native byte[] solutionWarning(long handle, int index);
    static native long solutionInstance(long handle);
    static native byte[] solutionRender(long handle, int index);
    static native void solutionWrite(long handle, byte[] value);
    static native byte[] solutionReason(long handle);
    static native int solutionShortestDeadlineMet(long handle);
    static native int solutionConflictKind(long handle);
    static native int solutionConflictTaskCount(long handle);
    static native void solutionConflictTasks(long handle, int[] array);
    static native int solutionConflictResourceCount(long handle);
    static native void solutionConflictResources(long handle, int[] array);
    static native long solutionConflictDeadlineNeeded(long handle);
    static native double solutionConflictCapacityNeeded(long handle);
    static native void solutionDates(long handle, int task, byte[][] dates);
    static native long configNew();
    static native long solve(long instance, long config, long control, Run run);
}
