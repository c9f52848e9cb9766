/* Instances and schedules in and out, and the verdict on a schedule. */

#include "glue.h"

NEW(readOptionsNew, mspacs_read_options, mspacs_read_options_new)
FREE(readOptionsFree, mspacs_read_options_free)
SET_TEXT(readOptionsSetDeadline, mspacs_read_options_set_deadline)
SET(readOptionsSetDiscountRate, jdouble, mspacs_read_options_set_discount_rate)
SET(readOptionsSetAnnualRate, jdouble, mspacs_read_options_set_annual_rate)
SET_TEXT(readOptionsSetStartDate, mspacs_read_options_set_start_date)
SET_NAMED(readOptionsSetCapacity, mspacs_read_options_set_capacity)
SET_TEXT(readOptionsSetEncoding, mspacs_read_options_set_encoding)
SET(readOptionsSetCashFlowSeed, jlong, mspacs_read_options_set_cash_flow_seed)

GET_TEXT(instanceToJson, mspacs_instance_to_json)
SET_TEXT(instanceWrite, mspacs_instance_write)

FREE(scheduleFree, mspacs_schedule_free)
GET(scheduleTaskCount, jint, mspacs_schedule_task_count)
FILL(scheduleStarts, jintArray, Int, mspacs_schedule_starts)

FREE(checkFree, mspacs_check_free)
GET(checkNpv, jdouble, mspacs_check_npv)
GET(checkViolationCount, jint, mspacs_check_violation_count)

JNI(jlong, instanceRead, jbyteArray path) {
    mspacs_instance *instance = NULL;
    WITH_TEXT(path, mspacs_instance_read(text, &instance));
    return HANDLE(instance);
}

JNI(jlong, instanceReadWith, jbyteArray path, jlong options) {
    mspacs_instance *instance = NULL;
    WITH_TEXT(path, mspacs_instance_read_with(text, POINTER(options), &instance));
    return HANDLE(instance);
}

JNI(jlong, instanceParse, jbyteArray content, jint format, jlong options) {
    mspacs_instance *instance = NULL;
    size_t length = (size_t)(*env)->GetArrayLength(env, content);
    WITH_TEXT(content, mspacs_instance_parse(text, length, format, POINTER(options), &instance));
    return HANDLE(instance);
}

JNI(void, ensureWritable, jbyteArray path) { WITH_TEXT(path, mspacs_ensure_writable(text)); }

JNI(jlong, scheduleNew, jintArray starts) {
    mspacs_schedule *schedule = NULL;
    WITH_ITEMS(Int, starts, mspacs_schedule_new(items, length, &schedule));
    return HANDLE(schedule);
}

JNI(jlong, scheduleRead, jbyteArray path, jlong instance) {
    mspacs_schedule *schedule = NULL;
    WITH_TEXT(path, mspacs_schedule_read(text, POINTER(instance), &schedule));
    return HANDLE(schedule);
}

JNI(jlong, scheduleParse, jbyteArray content, jlong instance) {
    mspacs_schedule *schedule = NULL;
    size_t length = (size_t)(*env)->GetArrayLength(env, content);
    WITH_TEXT(content, mspacs_schedule_parse(text, length, POINTER(instance), &schedule));
    return HANDLE(schedule);
}

JNI(jlong, instanceCheck, jlong instance, jlong schedule) {
    mspacs_check *verdict = NULL;
    check(env, mspacs_instance_check(POINTER(instance), POINTER(schedule), &verdict));
    return HANDLE(verdict);
}

JNI(jint, checkViolation, jlong handle, jint index, jobjectArray message) {
    mspacs_violation_kind kind = 0;
    char *text = NULL;
    check(env, mspacs_check_violation(POINTER(handle), index, &kind, &text));
    store_text(env, message, 0, &text);
    return kind;
}
