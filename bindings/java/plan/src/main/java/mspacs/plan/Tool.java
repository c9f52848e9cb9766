package mspacs.plan;

import org.mpxj.ProjectFile;

/** Whose rules recalculate a plan. */
enum Tool {
    MICROSOFT,
    PRIMAVERA;

    static Tool of(ProjectFile project) {
        boolean primavera = "Primavera".equals(project.getProjectProperties().getFileApplication())
                || project.getTasks().stream().anyMatch(task -> task.getActivityType() != null);
        return primavera ? PRIMAVERA : MICROSOFT;
    }
}
