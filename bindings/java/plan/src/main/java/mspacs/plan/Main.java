package mspacs.plan;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import mspacs.Mspacs;
import mspacs.MspacsException;
import org.mpxj.cpm.CpmException;

/** The command {@code java -jar mspacs-plan.jar}. */
final class Main {
    private static final int DONE = 0;
    private static final int FAILURE = 1;
    private static final int BAD_INPUT = 2;
    private static final int INFEASIBLE = 3;
    private static final int NONE_FOUND = 4;
    /** MPXJ recurses along chains of links. */
    private static final long STACK_BYTES = 512L << 20;

    private final PrintStream out;
    private final PrintStream err;

    Main(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    /** Runs the command, and exits with its status. */
    public static void main(String[] arguments) throws InterruptedException {
        Locale.setDefault(Locale.ROOT);
        // MPXJ's MPP reader would complain of a missing logger.
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        AtomicInteger status = new AtomicInteger(FAILURE);
        Thread thread = new Thread(
                null,
                () -> status.set(new Main(legible(System.out), legible(System.err)).run(List.of(arguments))),
                "main",
                STACK_BYTES);
        thread.start();
        thread.join();
        System.exit(status.get());
    }

    /** Where no locale is set, Java would print a question mark for each letter outside ASCII. */
    private static PrintStream legible(PrintStream stream) {
        return US_ASCII.aliases().contains(System.getProperty("native.encoding"))
                ? new PrintStream(stream, true, UTF_8)
                : stream;
    }

    int run(List<String> words) {
        if (words.contains("--help") || words.contains("-h")) {
            out.print(Arguments.USAGE);
            return DONE;
        }
        if (words.isEmpty()) {
            err.print(Arguments.USAGE);
            return BAD_INPUT;
        }
        try {
            if (words.contains("--version")) {
                out.println("mspacs-plan " + Mspacs.version());
                return DONE;
            }
            return run(new Arguments(words));
        } catch (PlanException | IllegalArgumentException error) {
            return fail(error.getMessage(), BAD_INPUT);
        } catch (MspacsException error) {
            boolean input = error.kind() != MspacsException.Kind.INTERNAL;
            return fail(error.getMessage(), input ? BAD_INPUT : FAILURE);
        } catch (IOException | UnsatisfiedLinkError error) {
            return fail(error.toString(), FAILURE);
        } catch (OutOfMemoryError error) {
            return fail("out of memory; give Java more, such as java -Xmx8g -jar ...", FAILURE);
        }
    }

    private int run(Arguments arguments) throws IOException {
        Map<Path, String> outputs = new LinkedHashMap<>();
        for (Path output : arguments.outputs) {
            outputs.put(output, Outputs.check(output, arguments.plan, List.of("xml", "xer", "html", "json")));
            Mspacs.ensureWritable(output);
        }
        PlanFile file = read(arguments);
        try (PlanModel model = PlanModel.of(file.project(), arguments.options)) {
            PlanResult result = null;
            NoScheduleException failure = null;
            try {
                result = model.optimise();
            } catch (NoScheduleException error) {
                failure = error;
            }
            List<String> warnings = new ArrayList<>(arguments.warnings);
            warnings.addAll(file.warnings());
            warnings.addAll(model.warnings());
            warnings.forEach(this::warn);
            model.solution.warnings().forEach(this::warn);

            Reports reports = new Reports(model, result, failure, warnings);
            if (result != null) {
                out.print(reports.summary());
            }
            for (Map.Entry<Path, String> output : outputs.entrySet()) {
                switch (output.getValue()) {
                    case "json" -> writeReport(output.getKey(), reports.json());
                    case "html" -> writeReport(output.getKey(), reports.html().getBytes(UTF_8));
                    default -> writePlan(output.getKey(), file, result, arguments);
                }
            }
            return failure == null ? DONE : fail(failure.getMessage(), failure.isProved() ? INFEASIBLE : NONE_FOUND);
        }
    }

    private static PlanFile read(Arguments arguments) {
        try {
            return PlanFile.read(arguments.plan, arguments.encoding);
        } catch (NoSuchFileException error) {
            throw new PlanException(arguments.plan + ": there is no such file", error);
        } catch (IOException error) {
            throw new PlanException(arguments.plan + ": it cannot be read (" + error + ")", error);
        }
    }

    private void writeReport(Path output, byte[] content) throws IOException {
        Outputs.write(output, content);
        out.println("Wrote " + output);
    }

    private void writePlan(Path output, PlanFile file, PlanResult result, Arguments arguments) throws IOException {
        if (result == null) {
            return;
        }
        List<String> conversion = file.write(result, output);
        conversion.forEach(this::warn);
        if (conversion.isEmpty() && result.edits.isEmpty()) {
            out.println("Wrote " + output + ", unchanged");
            return;
        }
        try {
            // XML is always written in UTF-8.
            boolean xer = output.toString().toLowerCase(Locale.ROOT).endsWith(".xer");
            Recalculation check = Recalculation.of(
                    PlanFile.read(output, xer ? arguments.encoding : null).project());
            out.println("Wrote " + output + "; recalculated by MPXJ, "
                    + (check.open() - check.slipped().size()) + " of " + Warnings.amount(check.open(), "unstarted task")
                    + " stay at the written dates");
            if (!check.slipped().isEmpty()) {
                warn(output + ": " + Warnings.amount(check.slipped().size(), "task")
                        + " moved by MPXJ's recalculation; check in the planning tool: "
                        + Warnings.examples(check.slipped()));
            }
        } catch (CpmException | RuntimeException error) {
            out.println("Wrote " + output);
            warn(output + ": MPXJ could not recalculate it to check the dates (" + error + ")");
        }
    }

    private void warn(String warning) {
        err.println("warning: " + warning);
    }

    private int fail(String message, int status) {
        err.println("error: " + message);
        return status;
    }
}
