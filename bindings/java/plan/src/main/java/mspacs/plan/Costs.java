package mspacs.plan;

import java.time.LocalDateTime;
import org.mpxj.CostRateTable;
import org.mpxj.CostRateTableEntry;
import org.mpxj.Rate;
import org.mpxj.ResourceAssignment;
import org.mpxj.ResourceType;
import org.mpxj.Task;
import org.mpxj.common.NumberHelper;
import org.mpxj.common.RateHelper;

/** Finds what a task will still cost. Exporters differ in which totals they fill in. */
final class Costs {
    private final Source source;
    private final boolean stated;

    Costs(Source source) {
        this.source = source;
        // Where any assignment is priced, a cost of 0 on another is meant.
        stated = source.project.getResourceAssignments().stream()
                .anyMatch(assignment -> amount(assignment.getCost()) != 0);
        for (Task task : source.project.getTasks()) {
            if (task.getActive() && !Source.isScheduled(task) && hasOwnCostOrResources(task)) {
                source.warnings.count(Notice.UNSCHEDULED, task);
            }
        }
    }

    double remaining(Activity activity) {
        Task task = activity.task;
        double total = total(activity);
        if (activity.state == Activity.State.OPEN) {
            return total - amount(task.getActualCost());
        }
        if (amount(task.getRemainingCost()) != 0) {
            return amount(task.getRemainingCost());
        }
        if (amount(task.getActualCost()) != 0) {
            return total - amount(task.getActualCost());
        }
        return total * (1 - amount(task.getPercentageComplete()) / 100);
    }

    private double total(Activity activity) {
        Task task = activity.task;
        if (amount(task.getCost()) != 0) {
            return amount(task.getCost());
        }
        double total = amount(task.getFixedCost());
        for (ResourceAssignment assignment : task.getResourceAssignments()) {
            total += assignmentCost(assignment, activity.planned.start());
        }
        return total != 0 ? total : amount(task.getPlannedCost());
    }

    double assignmentCost(ResourceAssignment assignment, LocalDateTime start) {
        if (stated || assignment.getResource() == null) {
            return amount(assignment.getCost());
        }
        CostRateTable table = assignment.getCostRateTable();
        CostRateTableEntry entry = table == null || table.isEmpty() ? null : table.getEntryByDate(start);
        if (entry == null) {
            return 0;
        }
        Rate rate = entry.getStandardRate() == null ? Rate.ZERO : entry.getStandardRate();
        // Files keep the quantity of a material as hours of work.
        boolean material = assignment.getResource().getType() == ResourceType.MATERIAL;
        double hourly = material ? rate.getAmount() : RateHelper.convertToHours(source.properties, rate);
        double uses = material ? 1 : amount(assignment.getUnits()) / 100;
        double cost = hourly * source.exactMinutes(assignment.getWork()) / 60 + uses * amount(entry.getCostPerUse());
        if (cost != 0 && amount(assignment.getTask().getCost()) == 0) {
            source.warnings.count(Notice.COST_FROM_RATES, assignment.getTask());
        }
        return cost;
    }

    private boolean hasOwnCostOrResources(Task task) {
        // MPXJ sums the fixed costs below a Primavera WBS into it.
        boolean rolledUp = source.tool == Tool.PRIMAVERA && Source.isSummary(task);
        return !rolledUp && amount(task.getFixedCost()) != 0
                || task.getResourceAssignments().stream().anyMatch(assignment -> assignment.getResource() != null);
    }

    private static double amount(Number number) {
        return NumberHelper.getDouble(number);
    }
}
