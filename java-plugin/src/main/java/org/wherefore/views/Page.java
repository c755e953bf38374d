package org.wherefore.views;

import java.awt.BorderLayout;
import javax.swing.JPanel;
import org.wherefore.model.Inquiry;
import org.wherefore.model.Wording;
import org.wherefore.ui.Bar;
import org.wherefore.ui.ProgressLine;
import org.wherefore.ui.Rows;
import org.wherefore.ui.Workbench;

/** One tab of an {@link EntailmentView}: controls, rows and the progress of its one request. */
@SuppressWarnings("serial")
abstract class Page extends JPanel {
    final Workbench workbench;
    final Inquiry inquiry;
    final Rows rows = new Rows();
    final Bar controls = new Bar();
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
            rows.row(workbench.text().warning(Wording.sentence(trouble)));
        }
    }

    private void changed() {
        progress.follow(inquiry);
        refresh();
    }
}
