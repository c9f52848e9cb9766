import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import mspacs.plan.CashFlow;
import mspacs.plan.CashFlowRule;
import mspacs.plan.PlanFile;
import mspacs.plan.PlanModel;
import mspacs.plan.PlanOptions;
import mspacs.plan.PlanResult;

/** Reschedule PLAN OUTPUT: optimises a plan under a rule of its own for the money. */
public final class Reschedule {
    private Reschedule() {}

    public static void main(String[] arguments) throws IOException {
        // Half of the cost is due up front, and the client pays 45 days after the finish.
        CashFlowRule rule = (task, cost) -> List.of(
                CashFlow.onStart(-cost / 2),
                CashFlow.onFinish(-cost / 2),
                CashFlow.onFinish(1.2 * cost).plusDays(45));

        PlanFile file = PlanFile.read(Path.of(arguments[0]));
        try (PlanModel model = PlanModel.of(file.project(), new PlanOptions(0.08, rule))) {
            PlanResult result = model.optimise();
            file.write(result, Path.of(arguments[1]));
            result.warnings().forEach(System.err::println);
            System.out.println(result.npvBefore() + " -> " + result.npvAfter());
        }
    }
}
