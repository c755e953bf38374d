package org.wherefore.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.function.IntConsumer;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import org.wherefore.bridge.Answer;
import org.wherefore.model.Search;
import org.wherefore.model.Wording;

/** The paragraphs above an answer: a headline, then its error, reason, notes and the axioms that it sets aside. */
@SuppressWarnings("serial")
public final class Remarks extends JPanel {
    private static final int MAX_HEIGHT = 220;
    private static final int SET_ASIDE_BATCH = 50;
    /** A note that our headline makes in better words. */
    private static final String IN_HEADLINE = "With the assumptions, it follows.";

    private final Workbench workbench;
    private final Rows rows = new Rows();
    private int setAsideShown;

    public Remarks(Workbench workbench) {
        super(new BorderLayout());
        this.workbench = workbench;
        add(rows.scrolling());
        // A scroll pane keeps its content's changes of size to itself.
        rows.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                revalidate();
            }
        });
        setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Look.RULE));
    }

    public void show(List<RichText> headlines, Search search) {
        rows.clear();
        headlines.forEach(rows::row);
        if (search.error() != null) {
            rows.row(workbench.text().strong(Wording.sentence(search.error()), Look.BAD));
        }
        Answer answer = search.answer();
        if (answer != null) {
            if (answer.reason != null) {
                rows.row(workbench.text().warning(Wording.sentence(answer.reason)));
            }
            answer.notes.stream().filter(note -> !note.equals(IN_HEADLINE))
                    .forEach(note -> rows.row(workbench.text().plain(note)));
            addSetAside(answer.setAside, () -> show(headlines, search));
        }
        revalidate();
    }

    private void addSetAside(List<Answer.SetAside> axioms, Runnable refresh) {
        if (axioms.isEmpty()) {
            return;
        }
        IntConsumer showFirst = count -> {
            setAsideShown = count;
            refresh.run();
        };
        rows.row(1, new Disclosure(setAsideShown > 0, () -> showFirst.accept(setAsideShown > 0 ? 0 : SET_ASIDE_BATCH)),
                workbench.text().quiet(Wording.count(axioms.size(), "axiom") + " set aside"), null);
        axioms.stream().limit(setAsideShown)
                .forEach(aside -> rows.row(2, null, workbench.text(aside.axiom), workbench.text().quiet(aside.reason)));
        if (setAsideShown > 0 && axioms.size() > setAsideShown) {
            rows.row(2, null, workbench.text().add("Show more of the other " + (axioms.size() - setAsideShown) + "…",
                    Look.QUIET, Font.ITALIC, () -> showFirst.accept(setAsideShown + SET_ASIDE_BATCH)), null);
        }
    }

    @Override
    public Dimension getPreferredSize() {
        Dimension size = rows.getPreferredSize();
        return new Dimension(size.width, Math.min(MAX_HEIGHT, size.height + 1));
    }
}
