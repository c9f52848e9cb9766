import java.time.Duration;
import java.util.Locale;
import mspacs.Config;
import mspacs.Instance;
import mspacs.LinkType;
import mspacs.Resource;
import mspacs.Solution;
import mspacs.Task;

/** Builds a small project, and prints its best schedule. */
public final class Depot {
    private Depot() {}

    public static void main(String[] arguments) {
        try (Instance project = new Instance(40, 0.002);
                Config config = new Config()) {
            Resource crane = project.addResource("crane", 2);
            Task dig = project.addTask("dig", 4, -300).setDemand(crane, 1);
            Task pour = project.addTask("pour", 3, 900).setDemand(crane, 1.5);
            Task fence = project.addTask("fence", 2, -150);
            project.addLink(dig, pour, LinkType.FS, 1).addLink(dig, fence);

            config.setTimeLimit(Duration.ofSeconds(5)).setProgressListener(progress -> {
                progress.npv().ifPresent(npv -> System.err.println("so far: " + npv));
                return true; // false stops the solve
            });

            try (Solution solution = project.solve(config)) {
                double npv = solution.npv().orElseThrow();
                System.out.printf(Locale.ROOT, "%s, worth %.2f%n", solution.status(), npv);
                for (Task task : project.tasks()) {
                    System.out.println(task.id() + " starts at " + solution.start(task));
                }
            }
        }
    }
}
