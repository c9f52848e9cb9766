/* Building an instance, and reading it back. */

#include "fixtures.h"

static mspacs_instance *through_json(mspacs_instance *instance) {
    char *json;
    OK(mspacs_instance_to_json(instance, &json));
    mspacs_instance_free(instance);
    OK(mspacs_instance_parse(json, strlen(json), MSPACS_INPUT_JSON, NULL, &instance));
    mspacs_string_free(json);
    return instance;
}

static void the_project_and_its_resources_come_back(void) {
    mspacs_instance *instance = depot();
    OK(mspacs_instance_set_name(instance, "Dépôt 🏗"));
    OK(mspacs_instance_set_metadata(instance, "[1]"));
    OK(mspacs_instance_set_deadline(instance, 50));
    OK(mspacs_instance_set_discount_rate(instance, 0.001));
    OK(mspacs_instance_set_capacity(instance, CRANE, 2.5));
    OK(mspacs_instance_add_calendar_span(instance, CRANE, 10, 12, 0.5));
    OK(mspacs_instance_set_resource_metadata(instance, CRANE, "2"));
    instance = through_json(instance);

    char *text;
    uint32_t number;
    int32_t from, to;
    double capacity;
    EXPECT(!mspacs_instance_name(instance, &text) && is(text, "Dépôt 🏗"));
    EXPECT(!mspacs_instance_metadata(instance, &text) && is(text, "[1]"));
    EXPECT(mspacs_instance_deadline(instance) == 50);
    EXPECT(mspacs_instance_discount_rate(instance) == 0.001);
    EXPECT(mspacs_instance_resource_count(instance) == 1);
    EXPECT(!mspacs_instance_resource_id(instance, CRANE, &text) && is(text, "crane"));
    EXPECT(!mspacs_instance_resource_index(instance, "crane", &number) && number == CRANE);
    EXPECT(!mspacs_instance_resource_metadata(instance, CRANE, &text) && is(text, "2"));
    EXPECT(!mspacs_instance_capacity(instance, CRANE, &capacity) && capacity == 2.5);
    EXPECT(!mspacs_instance_calendar_span_count(instance, CRANE, &number) && number == 1);
    OK(mspacs_instance_calendar_span(instance, CRANE, 0, &from, &to, &capacity));
    EXPECT(from == 10 && to == 12 && capacity == 0.5);
    mspacs_instance_free(instance);
}

static void tasks_come_back(void) {
    mspacs_instance *instance = depot();
    OK(mspacs_instance_set_task_name(instance, POUR, "Pour"));
    OK(mspacs_instance_set_task_metadata(instance, POUR, "true"));
    OK(mspacs_instance_set_duration(instance, POUR, 6));
    OK(mspacs_instance_set_cash_flow(instance, POUR, 950.25));
    OK(mspacs_instance_set_demand(instance, POUR, CRANE, 0.25));
    OK(mspacs_instance_add_payment(instance, POUR, -2, 120.0));
    OK(mspacs_instance_set_release(instance, POUR, 7));
    OK(mspacs_instance_set_due(instance, POUR, 30));
    OK(mspacs_instance_set_fixed_start(instance, POUR, 9));
    instance = through_json(instance);

    char *text;
    uint32_t number;
    int32_t time;
    double amount;
    EXPECT(mspacs_instance_task_count(instance) == 2);
    EXPECT(!mspacs_instance_task_id(instance, POUR, &text) && is(text, "pour"));
    EXPECT(!mspacs_instance_task_index(instance, "pour", &number) && number == POUR);
    EXPECT(!mspacs_instance_task_name(instance, POUR, &text) && is(text, "Pour"));
    EXPECT(!mspacs_instance_task_metadata(instance, POUR, &text) && is(text, "true"));
    EXPECT(!mspacs_instance_duration(instance, POUR, &time) && time == 6);
    EXPECT(!mspacs_instance_cash_flow(instance, POUR, &amount) && amount == 950.25);
    EXPECT(!mspacs_instance_demand(instance, POUR, CRANE, &amount) && amount == 0.25);
    EXPECT(!mspacs_instance_payment_count(instance, POUR, &number) && number == 1);
    OK(mspacs_instance_payment(instance, POUR, 0, &time, &amount));
    EXPECT(time == -2 && amount == 120.0);
    EXPECT(!mspacs_instance_release(instance, POUR, &time) && time == 7);
    EXPECT(!mspacs_instance_due(instance, POUR, &time) && time == 30);
    EXPECT(!mspacs_instance_fixed_start(instance, POUR, &time) && time == 9);

    OK(mspacs_instance_set_task_name(instance, POUR, NULL));
    OK(mspacs_instance_set_due(instance, POUR, MSPACS_NO_PERIOD));
    OK(mspacs_instance_set_demand(instance, POUR, CRANE, 0.0));
    EXPECT(!mspacs_instance_task_name(instance, POUR, &text) && text == NULL);
    EXPECT(!mspacs_instance_due(instance, POUR, &time) && time == MSPACS_NO_PERIOD);
    EXPECT(!mspacs_instance_demand(instance, POUR, CRANE, &amount) && amount == 0.0);
    mspacs_instance_free(instance);
}

static void each_link_type_is_the_one_that_files_name(void) {
    const mspacs_link_type types[] = {MSPACS_LINK_FS, MSPACS_LINK_SS, MSPACS_LINK_SF,
                                      MSPACS_LINK_FF};
    const char *const names[] = {"(FS, lag 30)", "(SS, lag 30)", "(SF, lag 30)", "(FF, lag 30)"};
    const int32_t starts[] = {0, 5};
    for (size_t i = 0; i < LENGTH(types); i++) {
        mspacs_instance *instance = depot();
        OK(mspacs_instance_add_precedence(instance, DIG, POUR, types[i], 30));
        uint32_t from, to;
        int32_t type, lag, kind;
        EXPECT(mspacs_instance_precedence_count(instance) == 2);
        OK(mspacs_instance_precedence(instance, 1, &from, &to, &type, &lag));
        EXPECT(from == DIG && to == POUR && type == types[i] && lag == 30);

        mspacs_schedule *schedule;
        mspacs_check *check;
        char *message;
        OK(mspacs_schedule_new(starts, 2, &schedule));
        OK(mspacs_instance_check(instance, schedule, &check));
        OK(mspacs_check_violation(check, 0, &kind, &message));
        EXPECT(kind == MSPACS_VIOLATION_LINK && holds(message, names[i]));
        mspacs_check_free(check);
        mspacs_schedule_free(schedule);
        mspacs_instance_free(instance);
    }
}

static void dates_skip_weekends_and_holidays(void) {
    mspacs_instance *instance = depot();
    char *text, *last;
    int32_t period;
    FAILS(mspacs_instance_start_date(instance, 0, &text), NOT_FOUND, "no timeline");
    OK(mspacs_instance_set_timeline(instance, "2027-01-04", MSPACS_PERIOD_DAY));
    OK(mspacs_instance_set_working_days(instance, 0x0F));
    OK(mspacs_instance_add_holiday(instance, "2027-01-05"));
    OK(mspacs_instance_set_annual_rate(instance, 0.08));
    instance = through_json(instance);

    EXPECT(!mspacs_instance_timeline_start(instance, &text) && is(text, "2027-01-04"));
    EXPECT(mspacs_instance_period_unit(instance) == MSPACS_PERIOD_DAY);
    EXPECT(mspacs_instance_working_days(instance) == 0x0F);
    EXPECT(mspacs_instance_holiday_count(instance) == 1);
    EXPECT(!mspacs_instance_holiday(instance, 0, &text) && is(text, "2027-01-05"));
    NEAR(mspacs_instance_discount_rate(instance), log(1.08) / (365.25 * 4 / 7));
    EXPECT(!mspacs_instance_start_period(instance, "2027-01-11", &period) && period == 3);
    EXPECT(!mspacs_instance_finish_period(instance, "2027-01-11", &period) && period == 4);
    EXPECT(!mspacs_instance_start_date(instance, 3, &text) && is(text, "2027-01-11"));
    EXPECT(!mspacs_instance_finish_date(instance, 3, &text) && is(text, "2027-01-07"));

    mspacs_solution *solution = solved(instance);
    OK(mspacs_solution_dates(solution, POUR, &text, &last));
    EXPECT(is(text, "2027-01-13") && is(last, "2027-01-18"));
    mspacs_solution_free(solution);
}

static void a_clone_is_independent(void) {
    mspacs_instance *instance = depot(), *copy;
    OK(mspacs_instance_clone(instance, &copy));
    OK(mspacs_instance_set_deadline(copy, 9));
    EXPECT(mspacs_instance_deadline(instance) == 40 && mspacs_instance_deadline(copy) == 9);
    mspacs_instance_free(instance);
    mspacs_instance_free(copy);
}

static void errors_name_the_fault(void) {
    mspacs_instance *instance = depot();
    uint32_t index;
    FAILS(mspacs_instance_add_task(instance, "dig", 1, 0, &index), INPUT, "\"dig\" is used twice");
    FAILS(mspacs_instance_add_task(instance, "\xE9", 1, 0, &index), INPUT, "not UTF-8");
    FAILS(mspacs_instance_set_cash_flow(instance, DIG, NAN), INPUT, "NaN");
    FAILS(mspacs_instance_set_demand(instance, DIG, 7, 0), INPUT, "no resource with index 7");
    FAILS(mspacs_instance_add_precedence(instance, DIG, POUR, 4, 0), INPUT, "4 is no MSPACS_LINK");
    FAILS(mspacs_instance_task_index(instance, "paint", &index), NOT_FOUND, "\"paint\"");
    FAILS(mspacs_instance_task_id(instance, DIG, NULL), NULL, "output is NULL");
    OK(mspacs_instance_add_precedence(instance, POUR, DIG, MSPACS_LINK_SS, 0));
    FAILS(mspacs_instance_validate(instance), INPUT, "cycle");
    mspacs_instance_free(instance);
}

static void one_step_past_each_limit_is_refused(void) {
    mspacs_instance *instance = depot();
    char id[16];
    uint32_t index;
    OK(mspacs_instance_set_deadline(instance, 1000000));
    FAILS(mspacs_instance_set_deadline(instance, 1000001), LIMIT, "1000000 periods");
    for (int count = 1; count < 1000; count++) {
        sprintf(id, "%d", count);
        OK(mspacs_instance_add_resource(instance, id, 1, &index));
    }
    FAILS(mspacs_instance_add_resource(instance, "more", 1, &index), LIMIT, "1000 resources");
    for (int count = 2; count < 100000; count++) {
        sprintf(id, "%d", count);
        OK(mspacs_instance_add_task(instance, id, 1, 0, &index));
    }
    FAILS(mspacs_instance_add_task(instance, "more", 1, 0, &index), LIMIT, "100000 tasks");
    for (int count = 1; count < 2000000; count++) {
        OK(mspacs_instance_add_precedence(instance, DIG, POUR, MSPACS_LINK_SS, 0));
    }
    FAILS(mspacs_instance_add_precedence(instance, DIG, POUR, MSPACS_LINK_SS, 0), LIMIT,
          "2000000 links");
    mspacs_instance_free(instance);
}

int main(void) {
    the_project_and_its_resources_come_back();
    tasks_come_back();
    each_link_type_is_the_one_that_files_name();
    dates_skip_weekends_and_holidays();
    a_clone_is_independent();
    errors_name_the_fault();
    one_step_past_each_limit_is_refused();
    return 0;
}
