package org.wherefore.protege;

import java.awt.BorderLayout;
import org.protege.editor.owl.ui.view.AbstractOWLViewComponent;
import org.wherefore.ui.MissingEntailmentPanel;
import org.wherefore.ui.Workbench;

/** The view that fills the tab Missing Entailment Explanation. */
@SuppressWarnings("serial")
public final class MissingEntailmentView extends AbstractOWLViewComponent {
    private MissingEntailmentPanel panel;

    @Override
    protected void initialiseOWLView() {
        panel = new MissingEntailmentPanel(Workbench.of(getOWLEditorKit()));
        setLayout(new BorderLayout());
        add(panel);
    }

    @Override
    protected void disposeOWLView() {
        if (panel != null) {
            panel.dispose();
        }
    }
}
