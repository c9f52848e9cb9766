package mspacs.plan;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The command line. A fault in it is an {@link IllegalArgumentException}. */
final class Arguments {
    static final String USAGE = """
            Reschedules a Primavera or MS Project plan for the highest net present value.

            Usage: java -jar mspacs-plan.jar PLAN --annual-rate RATE --margin FRACTION [OPTIONS]

              --annual-rate RATE      the yearly discount rate, such as 0.08
              --margin FRACTION       a task earns its cost times 1 + FRACTION, such as 0.15
              --payment-terms DAYS    calendar days from a task's finish to its earnings [0]
              --deadline DATE         the last working day, such as 2027-06-30 [the plan's finish]
              --stated-limits         hold resources to their stated limits, not the plan's own peaks
              --keep-manual-tasks     leave manually scheduled tasks where they are
              --time-limit SECONDS    how long to search [10]
              --encoding NAME         the plan's text encoding, such as windows-1251 [detected]
              --output FILE           write .xml, .xer, .html or .json; may be repeated
              --help, --version

            Exit status: 0 done, 1 failure, 2 bad input or usage, 3 infeasible, 4 no schedule found.
            """;

    private static final Set<String> FLAGS = Set.of("--stated-limits", "--keep-manual-tasks");
    private static final Set<String> VALUED = Set.of(
            "--annual-rate", "--margin", "--payment-terms", "--deadline", "--time-limit", "--encoding", "--output");

    final Path plan;
    final List<Path> outputs = new ArrayList<>();
    final PlanOptions options;
    /** Null to detect it. */
    final Charset encoding;

    final List<String> warnings = new ArrayList<>();

    private final Map<String, String> values = new HashMap<>();

    Arguments(List<String> words) {
        List<String> plans = new ArrayList<>();
        for (Deque<String> rest = new ArrayDeque<>(words); !rest.isEmpty(); ) {
            String word = rest.poll();
            if (word.startsWith("-")) {
                takeOption(word.split("=", 2), rest);
            } else {
                plans.add(word);
            }
        }
        if (plans.size() != 1) {
            throw new IllegalArgumentException(
                    plans.isEmpty() ? "no plan is named; give its file" : "give one plan, not " + plans);
        }
        plan = Path.of(plans.get(0));
        encoding = values.containsKey("--encoding") ? Text.named(values.get("--encoding")) : null;

        double terms = values.containsKey("--payment-terms") ? number("--payment-terms", "30") : 0;
        if (terms != (int) terms) {
            throw bad("--payment-terms", "whole days, such as 30");
        }
        options = new PlanOptions(
                        fraction("--annual-rate", "0.08"),
                        CashFlowRule.costPlus(fraction("--margin", "0.15"), (int) terms))
                .setStatedLimits(values.containsKey("--stated-limits"))
                .setKeepManualTasks(values.containsKey("--keep-manual-tasks"));
        if (values.containsKey("--time-limit")) {
            double seconds = number("--time-limit", "10");
            if (seconds <= 0) {
                throw bad("--time-limit", "more than 0 seconds, such as 10");
            }
            options.setTimeLimit(Duration.ofNanos((long) Math.ceil(seconds * 1e9)));
        }
        try {
            options.setDeadline(values.containsKey("--deadline") ? LocalDate.parse(values.get("--deadline")) : null);
        } catch (DateTimeParseException error) {
            throw bad("--deadline", "a date such as 2027-06-30");
        }
    }

    private void takeOption(String[] parts, Deque<String> rest) {
        String name = parts[0];
        if (!VALUED.contains(name) && !(FLAGS.contains(name) && parts.length == 1)) {
            throw new IllegalArgumentException("there is no option " + String.join("=", parts) + "; --help lists them");
        }
        String value = FLAGS.contains(name) ? "" : parts.length == 2 ? parts[1] : rest.poll();
        if (value == null || value.startsWith("--")) {
            throw new IllegalArgumentException(name + " needs a value");
        }
        if (name.equals("--output")) {
            outputs.add(Path.of(value));
        } else if (values.put(name, value) != null) {
            throw new IllegalArgumentException(name + " is given twice; keep one");
        }
    }

    private double fraction(String name, String example) {
        double value = number(name, example);
        if (value >= 1) {
            warnings.add(name + " " + values.get(name) + " means " + Math.round(value * 100) + " %; a fraction such as "
                    + example + " is usual");
        }
        return value;
    }

    private double number(String name, String example) {
        if (!values.containsKey(name)) {
            throw new IllegalArgumentException(name + " is missing; give it, such as " + name + " " + example);
        }
        if (!values.get(name).matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
            throw bad(name, "a number such as " + example);
        }
        return Double.parseDouble(values.get(name));
    }

    private IllegalArgumentException bad(String name, String wanted) {
        return new IllegalArgumentException(name + " is \"" + values.get(name) + "\"; give " + wanted);
    }
}
