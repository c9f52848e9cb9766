package mspacs.plan;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Objects;

/** How to value a plan and what may change in it. Each setter returns this. */
public final class PlanOptions {
    final double annualRate;
    final CashFlowRule rule;
    LocalDate deadline;
    boolean statedLimits;
    boolean keepManualTasks;
    Duration timeLimit = Duration.ofSeconds(10);

    /**
     * Options with the plan's own finish as the deadline, and ten seconds to search.
     *
     * @param annualRate the yearly discount rate as a fraction, such as 0.08
     */
    public PlanOptions(double annualRate, CashFlowRule rule) {
        if (!(annualRate >= 0 && Double.isFinite(annualRate))) {
            throw new IllegalArgumentException(
                    "the annual rate is " + annualRate + "; give a fraction of 0 or more, such as 0.08");
        }
        this.annualRate = annualRate;
        this.rule = Objects.requireNonNull(rule, "rule");
    }

    /** The last day on which work may be done; null for the plan's own finish. */
    public PlanOptions setDeadline(LocalDate lastDay) {
        deadline = lastDay;
        return this;
    }

    /** Holds each resource to its stated limit, even where the plan as it stands needs more. */
    public PlanOptions setStatedLimits(boolean hold) {
        statedLimits = hold;
        return this;
    }

    /** Leaves MS Project's manually scheduled tasks where they are. */
    public PlanOptions setKeepManualTasks(boolean keep) {
        keepManualTasks = keep;
        return this;
    }

    /** How long {@link PlanModel#optimise} may search. */
    public PlanOptions setTimeLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("the time limit is " + limit + "; give more than 0");
        }
        timeLimit = limit;
        return this;
    }
}
