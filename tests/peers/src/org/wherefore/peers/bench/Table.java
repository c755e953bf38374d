package org.wherefore.peers.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Prints the Markdown table, a line at a time. */
final class Table {
    private static final List<String> COLUMNS = List.of("job", "set", "peer", "solved", "median, ms", "95%, ms",
            "total, s", "load, s", "peak, MB", "ratio", "target", "answers");
    private static final List<ToDoubleFunction<Run>> FIGURES = List.of(
            run -> run.percentile(50), run -> run.percentile(95),
            run -> run.totalMs() / 1000, run -> run.loadMs() / 1000, run -> run.peakMegabytes);

    private Table() { }

    static void header() {
        System.out.println("A cell with two figures has Wherefore's, then the peer's.\n");
        print(COLUMNS);
        System.out.println("|" + "---|".repeat(COLUMNS.size()));
    }

    /** A line without figures. */
    static void note(Row row, String set, String note) {
        List<String> cells = new ArrayList<>(List.of(row.title, set, ""));
        while (cells.size() < COLUMNS.size() - 1) {
            cells.add("");
        }
        cells.add(note.replace('|', '/'));
        print(cells);
    }

    static void line(Row row, QuestionSet set, Run ours, Run theirs, String answers) {
        List<String> cells = new ArrayList<>(List.of(row.title, set.name, row.peer.title(theirs.job)));
        cells.add(ours.solved() + " of " + ours.results.size() + " / " + theirs.solved() + " of "
                + theirs.results.size());
        for (ToDoubleFunction<Run> figure : FIGURES) {
            cells.add(rounded(figure.applyAsDouble(ours)) + " / " + rounded(figure.applyAsDouble(theirs)));
        }
        // Speed counts only if it does not come from giving up.
        boolean keepsUp = row.hasYardstick() ? ours.solved() * 10 >= ours.results.size() * 9L
                : IntStream.range(0, ours.results.size()).allMatch(i -> ours.solved(i) || !theirs.solved(i));
        boolean isMet = true;
        List<String> ratios = new ArrayList<>();
        for (Measure measure : row.measures) {
            double ratio = measure.ratio.applyAsDouble(ours, theirs);
            ratios.add(Double.isNaN(ratio) ? "none" : rounded(ratio) + "× " + measure.title);
            isMet &= ratio >= row.target;
        }
        cells.add(String.join(", ", ratios));
        String outcome = !keepsUp ? "**too few solved**" : isMet ? "met" : ratios.contains("none") ? "open"
                : "**behind**";
        cells.add(row.target == 0 ? "" : row.target + "×: " + outcome);
        cells.add(answers);
        print(cells);
    }

    private static String rounded(double figure) {
        if (!Double.isFinite(figure)) {
            return "?";
        }
        return figure >= 100 ? String.valueOf(Math.round(figure))
                : BigDecimal.valueOf(figure).round(new MathContext(figure < 1 ? 2 : 3)).toPlainString();
    }

    private static void print(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
