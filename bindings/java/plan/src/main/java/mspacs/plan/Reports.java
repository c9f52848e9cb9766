package mspacs.plan;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import mspacs.OutputFormat;

/**
 * The outcome for people and programs: the library's own outputs, with the plan's real dates and
 * warnings.
 *
 * @param result null where there is no schedule
 * @param failure null where there is one
 */
record Reports(PlanModel model, PlanResult result, NoScheduleException failure, List<String> warnings) {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm");
    private static final int MOVES_IN_SUMMARY = 10;

    String summary() {
        double gain = result.npvAfter() - result.npvBefore();
        List<Move> moves = result.moves();
        StringBuilder text = new StringBuilder(format(
                "NPV before   %,16.2f%nNPV after    %,16.2f  (%+,.2f)%n", result.npvBefore(), result.npvAfter(), gain));
        text.append(format("Upper bound  %,16.2f%n", upperBound()));
        text.append(format(
                "Moved %d of %s%s%n",
                moves.size(),
                Warnings.amount(result.tasks.size(), "unfinished task"),
                moves.isEmpty() ? "" : ", most of all:"));
        moves.stream()
                .limit(MOVES_IN_SUMMARY)
                .forEach(move -> text.append(format(
                        "  %9s  %s -> %s  %s%n",
                        shift(move),
                        DATE.format(move.startBefore()),
                        DATE.format(move.startAfter()),
                        Source.label(move.task()))));
        return text.toString();
    }

    byte[] json() throws JsonProcessingException {
        ObjectMapper mapper = new ObjectMapper();
        ObjectNode root = (ObjectNode) mapper.readTree(model.solution.render(OutputFormat.JSON));
        warnings.forEach(root.withArrayProperty("warnings")::add);
        root.put("period_minutes", model.period().toMinutes());
        if (result != null) {
            double scale = Math.max(Math.abs(upperBound()), Math.abs(result.npvAfter()));
            double gap = scale == 0 ? 0 : (upperBound() - result.npvAfter()) / scale;
            root.put("status", gap <= 1e-6 ? "optimal" : "feasible")
                    .put("npv", result.npvAfter())
                    .put("baseline_npv", result.npvBefore());
            root.put("upper_bound", upperBound()).put("gap", gap);
            ArrayNode tasks = root.putArray("tasks");
            model.problem.jobs.forEach(job -> describe(job, tasks.addObject()));
        } else {
            describeFailure(root);
        }
        return mapper.writerWithDefaultPrettyPrinter().writeValueAsBytes(root);
    }

    /** The last solve may have had a schedule or a proof that does not hold on the real calendars. */
    private void describeFailure(ObjectNode root) {
        root.put("reason", failure.getMessage());
        if (!failure.isProved()) {
            root.put("status", "unknown").putNull("npv").putNull("gap").remove("conflict");
            root.putArray("tasks");
            model.upperBound.ifPresent(bound -> root.put("upper_bound", bound));
        }
    }

    private void describe(Job job, ObjectNode task) {
        Move move = result.tasks.get(job.index);
        int start = result.starts[job.index];
        double rate = model.problem.rate;
        LocalDateTime finish = move.finishAfter();
        // Work that ends at midnight was last done the day before.
        LocalDateTime lastWorked = finish.isAfter(move.startAfter()) ? finish.minusNanos(1) : finish;
        task.put("id", job.id)
                .put("unique_id", move.task().getUniqueID())
                .put("name", move.task().getName())
                .put("start", start)
                .put("finish", start + job.duration)
                .put("start_date", move.startAfter().toLocalDate().toString())
                .put("finish_date", lastWorked.toLocalDate().toString())
                .put("start_time", Xml.DATE.format(move.startAfter()))
                .put("finish_time", Xml.DATE.format(finish))
                .put("previous_start_time", Xml.DATE.format(move.startBefore()))
                .put("value", job.weight(rate) * Math.exp(-rate * start));
    }

    String html() {
        Grid grid = model.problem.grid;
        StringBuilder notes = new StringBuilder("<section id=\"plan\"><h2>The plan</h2>");
        if (result != null) {
            notes.append(format(
                    "<p>Net present value before: %,.2f. As written back: %,.2f. Upper bound: %,.2f.</p>",
                    result.npvBefore(), result.npvAfter(), upperBound()));
        } else {
            notes.append("<p>").append(escape(failure.getMessage())).append("</p>");
        }
        notes.append(format(
                "<p>A period is %s, counted from %s.</p><ul>",
                Grid.describe(grid.minutesPerPeriod), grid.horizon.start().toLocalDate()));
        warnings.forEach(warning -> notes.append("<li>").append(escape(warning)).append("</li>"));
        notes.append("</ul></section>");
        return model.solution
                .render(OutputFormat.HTML)
                .replace("</main>", notes + (result == null ? "" : datesTable()) + "</main>");
    }

    private String datesTable() {
        StringBuilder table = new StringBuilder(
                "<section id=\"dates\"><h2>Dates as written back</h2><p>The charts show the last search,"
                        + " in periods. Where these differ, these hold.</p>"
                        + "<div class=\"wide\"><table><thead><tr><th>Task</th>"
                        + "<th>Start before</th><th>Start</th><th>Finish</th><th>Moved</th></tr></thead><tbody>");
        for (Move move : result.tasks) {
            table.append(format(
                    "<tr><td>%s</td><td>%s</td><td>%s</td><td>%s</td><td>%s</td></tr>%n",
                    escape(Source.label(move.task())),
                    DATE.format(move.startBefore()),
                    DATE.format(move.startAfter()),
                    DATE.format(move.finishAfter()),
                    move.shift().isZero() ? "" : shift(move)));
        }
        return table.append("</tbody></table></div></section>").toString();
    }

    private double upperBound() {
        return Math.max(result.npvAfter(), model.upperBound.orElse(result.npvAfter()));
    }

    private static String shift(Move move) {
        long days = ChronoUnit.DAYS.between(
                move.startBefore().toLocalDate(), move.startAfter().toLocalDate());
        return days != 0
                ? format("%+d day%s", days, Math.abs(days) == 1 ? "" : "s")
                : format("%+.1f h", move.shift().toMinutes() / 60.0);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
