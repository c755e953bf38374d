package org.wherefore.ui;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import javax.swing.JPanel;
import org.wherefore.bridge.Answer;
import org.wherefore.model.Inquiry;
import org.wherefore.model.Wording;

/** One tab of an {@link EntailmentView}: controls, rows and the progress of its one request. */
@SuppressWarnings("serial")
abstract class Page extends JPanel {
    final Workbench workbench;
    final Inquiry inquiry;
    final Rows rows = new Rows();
    final JPanel controls = Look.bar();
    private final ProgressLine progress = new ProgressLine();

    Page(String title, Workbench workbench) {
        super(new BorderLayout());
        this.workbench = workbench;
        setName(title);
        inquiry = workbench.inquiry(this::changed);
        add(controls, BorderLayout.NORTH);
        add(rows.scrolling());
        add(progress, BorderLayout.SOUTH);
    }

    abstract void ask();

    /** Brings the rows up to what the inquiry knows. */
    abstract void refresh();

    /** Adds why the search failed or stopped short, if it did. */
    final void addTrouble() {
        String trouble = inquiry.answer() == null ? inquiry.error() : inquiry.answer().reason;
        if (trouble != null) {
            rows.gap();
            rows.row(workbench.text().add(Wording.sentence(trouble), Look.DOUBT, Font.PLAIN, null));
        }
    }

    /** The ontology that states an axiom, or that the axiom is only assumed. */
    final RichText source(Answer.Shown axiom) {
        Color colour = axiom.imported || axiom.source == null ? Look.DOUBT : Look.GOOD;
        RichText source = workbench.text().add(Wording.source(axiom), colour, Font.PLAIN, null);
        source.setToolTipText(axiom.source == null ? null : "Stated in " + axiom.source);
        return source;
    }

    private void changed() {
        progress.follow(inquiry);
        refresh();
    }
}
