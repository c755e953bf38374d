package org.wherefore.views;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Request;
import org.wherefore.model.Wording;
import org.wherefore.settings.Settings;
import org.wherefore.ui.Look;
import org.wherefore.ui.RichText;
import org.wherefore.ui.Workbench;

/** A list of justifications or repairs that grows as they are found, one batch at a time. */
@SuppressWarnings("serial")
abstract class AxiomSetsPage extends Page {
    private final String noun;
    /** How many sets the latest request is for. */
    private int wanted;
    /** How many sets have rows, as long as nothing stands below them; else negative. */
    private int shown = -1;
    private List<Answer.AxiomSet> last = List.of();

    /** The title is the plural of what is listed. */
    AxiomSetsPage(String title, Workbench workbench) {
        super(title, workbench);
        noun = title.substring(0, title.length() - 1);
    }

    abstract Request request();

    /** The button beside a set's heading, or null. */
    abstract JComponent action(Answer.AxiomSet set, int number);

    @Override
    final void ask() {
        askBeyond(0);
    }

    private void askBeyond(int found) {
        wanted = found + Settings.JUSTIFICATIONS.get();
        inquiry.start(request().max(wanted));
    }

    @Override
    void refresh() {
        List<Answer.AxiomSet> sets = inquiry.found();
        if (shown < 0 || shown > sets.size() || !inquiry.isRunning() && !isStart(sets)) {
            rows.clear();
            shown = 0;
        }
        for (; shown < sets.size(); shown++) {
            int number = shown + 1;
            Answer.AxiomSet set = sets.get(shown);
            rows.then(() -> addHeading(set, number));
            rows.each(set.axioms, this::addAxiom);
        }
        last = List.copyOf(sets);
        if (!inquiry.isRunning()) {
            shown = -1;
            rows.then(() -> addClosing(sets.size()));
        }
    }

    /** Whether the rows so far are for the first of these sets. The answer may sort what arrived before it. */
    private boolean isStart(List<Answer.AxiomSet> sets) {
        return IntStream.range(0, shown).allMatch(at -> texts(last.get(at)).equals(texts(sets.get(at))));
    }

    private static List<Object> texts(Answer.AxiomSet set) {
        return set.axioms.stream().map(axiom -> List.of(axiom.ofn, axiom.unneeded)).collect(Collectors.toList());
    }

    private void addHeading(Answer.AxiomSet set, int number) {
        rows.gap();
        String size = set.axioms.isEmpty() ? "no axiom is needed" : Wording.count(set.axioms.size(), "axiom");
        rows.row(0, null, workbench.text().strong(noun + " " + number, Look.INK).quiet("   " + size),
                action(set, number));
    }

    private void addAxiom(Answer.Shown axiom) {
        rows.row(1, null, workbench.text(axiom), axiom.weakens == null ? workbench.source(axiom) : null);
        if (axiom.weakens != null) {
            rows.row(2, null, workbench.append(workbench.text().quiet("from "), axiom.weakens),
                    workbench.source(axiom.weakens));
        }
    }

    private void addClosing(int found) {
        Answer answer = inquiry.answer();
        boolean batchIsFull = answer != null && !answer.complete && found >= wanted;
        if (answer != null) {
            rows.gap();
            RichText summary = workbench.text()
                    .quiet(Wording.listed(found, noun.toLowerCase(Locale.ROOT), answer.complete));
            rows.row(0, null, summary,
                    answer.complete ? null : Look.button("Find more", null, () -> askBeyond(found)));
        }
        if (!batchIsFull) {
            addTrouble();
        }
    }
}
