/* Projects, their tasks, resources, links and timeline. */

#include "glue.h"

FREE(instanceFree, mspacs_instance_free)
COPY_INSTANCE(instanceClone, mspacs_instance_clone)
RUN(instanceValidate, mspacs_instance_validate)
GET_TEXT(instanceName, mspacs_instance_name)
SET_TEXT(instanceSetName, mspacs_instance_set_name)
GET_TEXT(instanceMetadata, mspacs_instance_metadata)
SET_TEXT(instanceSetMetadata, mspacs_instance_set_metadata)
GET(instanceDeadline, jint, mspacs_instance_deadline)
SET(instanceSetDeadline, jint, mspacs_instance_set_deadline)
GET(instanceDiscountRate, jdouble, mspacs_instance_discount_rate)
SET(instanceSetDiscountRate, jdouble, mspacs_instance_set_discount_rate)
GET(instanceWarningCount, jint, mspacs_instance_warning_count)
GET_TEXT_AT(instanceWarning, mspacs_instance_warning)
GET(instancePrecedenceCount, jint, mspacs_instance_precedence_count)

GET(instanceResourceCount, jint, mspacs_instance_resource_count)
LOOK_UP(instanceResourceIndex, uint32_t, mspacs_instance_resource_index)
GET_TEXT_AT(instanceResourceId, mspacs_instance_resource_id)
GET_AT(instanceCapacity, jdouble, double, mspacs_instance_capacity)
SET_AT(instanceSetCapacity, jdouble, mspacs_instance_set_capacity)
GET_AT(instanceCalendarSpanCount, jint, uint32_t, mspacs_instance_calendar_span_count)
GET_TEXT_AT(instanceResourceMetadata, mspacs_instance_resource_metadata)
SET_TEXT_AT(instanceSetResourceMetadata, mspacs_instance_set_resource_metadata)

GET(instanceTaskCount, jint, mspacs_instance_task_count)
LOOK_UP(instanceTaskIndex, uint32_t, mspacs_instance_task_index)
GET_TEXT_AT(instanceTaskId, mspacs_instance_task_id)
GET_TEXT_AT(instanceTaskName, mspacs_instance_task_name)
SET_TEXT_AT(instanceSetTaskName, mspacs_instance_set_task_name)
GET_AT(instanceDuration, jint, int32_t, mspacs_instance_duration)
SET_AT(instanceSetDuration, jint, mspacs_instance_set_duration)
GET_AT(instanceCashFlow, jdouble, double, mspacs_instance_cash_flow)
SET_AT(instanceSetCashFlow, jdouble, mspacs_instance_set_cash_flow)
GET_AT(instancePaymentCount, jint, uint32_t, mspacs_instance_payment_count)
GET_AT(instanceRelease, jint, int32_t, mspacs_instance_release)
SET_AT(instanceSetRelease, jint, mspacs_instance_set_release)
GET_AT(instanceDue, jint, int32_t, mspacs_instance_due)
SET_AT(instanceSetDue, jint, mspacs_instance_set_due)
GET_AT(instanceFixedStart, jint, int32_t, mspacs_instance_fixed_start)
SET_AT(instanceSetFixedStart, jint, mspacs_instance_set_fixed_start)
GET_TEXT_AT(instanceTaskMetadata, mspacs_instance_task_metadata)
SET_TEXT_AT(instanceSetTaskMetadata, mspacs_instance_set_task_metadata)

GET_TEXT(instanceTimelineStart, mspacs_instance_timeline_start)
GET(instancePeriodUnit, jint, mspacs_instance_period_unit)
GET(instanceWorkingDays, jint, mspacs_instance_working_days)
SET(instanceSetWorkingDays, jint, mspacs_instance_set_working_days)
GET(instanceHolidayCount, jint, mspacs_instance_holiday_count)
GET_TEXT_AT(instanceHoliday, mspacs_instance_holiday)
SET_TEXT(instanceAddHoliday, mspacs_instance_add_holiday)
SET(instanceSetAnnualRate, jdouble, mspacs_instance_set_annual_rate)
LOOK_UP(instanceStartPeriod, int32_t, mspacs_instance_start_period)
LOOK_UP(instanceFinishPeriod, int32_t, mspacs_instance_finish_period)
GET_TEXT_AT(instanceStartDate, mspacs_instance_start_date)
GET_TEXT_AT(instanceFinishDate, mspacs_instance_finish_date)

JNI(jlong, instanceNew, jint deadline, jdouble rate) {
    mspacs_instance *instance = NULL;
    check(env, mspacs_instance_new(deadline, rate, &instance));
    return HANDLE(instance);
}

JNI(jint, instanceAddResource, jlong handle, jbyteArray id, jdouble capacity) {
    uint32_t index = 0;
    WITH_TEXT(id, mspacs_instance_add_resource(POINTER(handle), text, capacity, &index));
    return (jint)index;
}

JNI(void, instanceAddCalendarSpan, jlong handle, jint resource, jint from, jint to, jdouble capacity) {
    check(env, mspacs_instance_add_calendar_span(POINTER(handle), resource, from, to, capacity));
}

JNI(jdouble, instanceCalendarSpan, jlong handle, jint resource, jint index, jintArray periods) {
    int32_t span[2];
    double capacity = 0;
    if (check(env, mspacs_instance_calendar_span(POINTER(handle), resource, index, &span[0], &span[1], &capacity))) {
        (*env)->SetIntArrayRegion(env, periods, 0, 2, (jint *)span);
    }
    return capacity;
}

JNI(jint, instanceAddTask, jlong handle, jbyteArray id, jint duration, jdouble cash_flow) {
    uint32_t index = 0;
    WITH_TEXT(id, mspacs_instance_add_task(POINTER(handle), text, duration, cash_flow, &index));
    return (jint)index;
}

JNI(void, instanceSetDemand, jlong handle, jint task, jint resource, jdouble quantity) {
    check(env, mspacs_instance_set_demand(POINTER(handle), task, resource, quantity));
}

JNI(jdouble, instanceDemand, jlong handle, jint task, jint resource) {
    double quantity = 0;
    check(env, mspacs_instance_demand(POINTER(handle), task, resource, &quantity));
    return quantity;
}

JNI(void, instanceAddPayment, jlong handle, jint task, jint offset, jdouble amount) {
    check(env, mspacs_instance_add_payment(POINTER(handle), task, offset, amount));
}

JNI(jdouble, instancePayment, jlong handle, jint task, jint index, jintArray offset) {
    int32_t periods;
    double amount = 0;
    if (check(env, mspacs_instance_payment(POINTER(handle), task, index, &periods, &amount))) {
        (*env)->SetIntArrayRegion(env, offset, 0, 1, (jint *)&periods);
    }
    return amount;
}

JNI(void, instanceAddPrecedence, jlong handle, jint from, jint to, jint type, jint lag) {
    check(env, mspacs_instance_add_precedence(POINTER(handle), from, to, type, lag));
}

JNI(void, instancePrecedence, jlong handle, jint index, jintArray fields) {
    uint32_t from, to;
    int32_t type, lag;
    if (check(env, mspacs_instance_precedence(POINTER(handle), index, &from, &to, &type, &lag))) {
        (*env)->SetIntArrayRegion(env, fields, 0, 4, (jint[]){(jint)from, (jint)to, type, lag});
    }
}

JNI(void, instanceSetTimeline, jlong handle, jbyteArray start, jint unit) {
    WITH_TEXT(start, mspacs_instance_set_timeline(POINTER(handle), text, unit));
}
