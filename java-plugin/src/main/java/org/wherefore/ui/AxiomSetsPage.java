package org.wherefore.ui;

import java.util.List;
import java.util.Locale;
import javax.swing.JComponent;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Request;
import org.wherefore.model.Wording;

/** A list of justifications or repairs that grows as they are found, one batch at a time. */
@SuppressWarnings("serial")
abstract class AxiomSetsPage extends Page {
    private static final int BATCH = 10;

    private final String noun;
    private int wanted = BATCH;
    /** How many sets have rows, as long as nothing stands below them; else negative. */
    private int shown = -1;

    /** The title is the plural of what is listed. */
    AxiomSetsPage(String title, Workbench workbench) {
        super(title, workbench);
        noun = title.substring(0, title.length() - 1);
    }

    abstract Request request();

    /** The button beside a set's heading, or null. */
    abstract JComponent action(Answer.AxiomSet set);

    @Override
    final void ask() {
        inquiry.start(request().max(wanted));
    }

    @Override
    final void refresh() {
        List<Answer.AxiomSet> sets = inquiry.found();
        if (shown < 0 || shown > sets.size() || !inquiry.isRunning()) {
            rows.clear();
            shown = 0;
        }
        for (; shown < sets.size(); shown++) {
            addSet(sets.get(shown));
        }
        if (!inquiry.isRunning()) {
            shown = -1;
            addClosing(sets.size());
        }
    }

    private void addSet(Answer.AxiomSet set) {
        rows.gap();
        String size = set.axioms.isEmpty() ? "no axiom is needed" : Wording.count(set.axioms.size(), "axiom");
        rows.row(0, null, workbench.text().strong(noun + " " + (shown + 1), Look.INK).quiet("   " + size), action(set));
        for (Answer.Shown axiom : set.axioms) {
            rows.row(1, null, workbench.text(axiom), axiom.weakens == null ? source(axiom) : null);
            if (axiom.weakens != null) {
                rows.row(2, null, workbench.append(workbench.text().quiet("from "), axiom.weakens),
                        source(axiom.weakens));
            }
        }
    }

    private void addClosing(int found) {
        Answer answer = inquiry.answer();
        boolean batchIsFull = answer != null && !answer.complete && found >= wanted;
        if (answer != null) {
            rows.gap();
            RichText summary = workbench.text()
                    .quiet(Wording.listed(found, noun.toLowerCase(Locale.ROOT), answer.complete));
            rows.row(0, null, summary, answer.complete ? null : Look.button("Find more", null, () -> {
                wanted = found + BATCH;
                ask();
            }));
        }
        if (!batchIsFull) {
            addTrouble();
        }
    }
}
