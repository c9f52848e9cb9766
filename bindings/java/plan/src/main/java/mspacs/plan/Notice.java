package mspacs.plan;

/** Each way in which the model departs from the plan. A warning counts the items of one kind. */
enum Notice {
    PLACEHOLDER("task", "with an actual start and finish on a filler date and no progress, taken as not started"),
    RECALCULATED(
            "task",
            "with dates that are missing or at odds with the links, calendar or status date, recalculated first"),
    RESUMED("started task", "behind the status date, taken to go on from there; progress is not rewritten"),
    NO_STATUS_DATE(
            "task", "with progress in a plan that has no status date; no work is moved before the last actual date"),
    BROKEN_BY_HISTORY("link", "already broken by actual progress, left out"),
    BROKEN_BY_PLAN("link", "overridden by a constraint or a manual date; the overlap may stay but not grow"),
    CONSTRAINT_MISSED("task", "already past a date constraint or deadline, allowed to be no later than now"),
    SUMMARY_START("link", "from the start of a summary, tied to the task that now starts it"),
    LINK_LEFT_OUT(
            "link", "with a level-of-effort, inactive or empty task, or from a summary to its own task, left out"),
    UNSCHEDULED("summary or level-of-effort task", "with costs or resources directly assigned, which are not counted"),
    COST_FROM_RATES("task", "with no stated cost, priced from resource rates"),
    OWN_CALENDAR(
            "task", "on an own calendar, a resource's calendar or elapsed time, counted in the project's working time"),
    OTHER_LAG("link", "with an elapsed lag or a lag on another calendar, counted in the project's working time"),
    RESOURCE_WEEK("resource", "with working hours that differ from the project's; only days of leave limit capacity"),
    PARTIAL_ASSIGNMENT(
            "assignment", "with uneven work or ending before the task does, counted in full for the whole task"),
    ROLE_ONLY("assignment", "to a role with no resource, not counted against any limit"),
    IRREGULAR("task", "with a split, a hand-edited work contour or an expected finish, held in place"),
    EXTERNAL("task", "in another project or standing for one, held in place"),
    HELD("task", "held in place, because the differences between calendars made the first answer unsound"),
    MANUAL_MOVED("manually scheduled task", "moved"),
    CONSTRAINT_REPLACED(
            "task",
            "with a constraint or levelling delay replaced to hold the new date; a latest date"
                    + " is kept as a deadline or secondary constraint");

    final String noun;
    final String predicate;

    Notice(String noun, String predicate) {
        this.noun = noun;
        this.predicate = predicate;
    }
}
