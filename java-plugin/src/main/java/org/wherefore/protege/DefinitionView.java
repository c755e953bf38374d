package org.wherefore.protege;

import java.awt.BorderLayout;
import org.protege.editor.owl.ui.view.cls.AbstractOWLClassViewComponent;
import org.semanticweb.owlapi.model.OWLClass;
import org.wherefore.ui.Workbench;
import org.wherefore.views.DefinitionPanel;

/** The class view that says the selected class in the vocabulary. */
@SuppressWarnings("serial")
public final class DefinitionView extends AbstractOWLClassViewComponent {
    private DefinitionPanel panel;

    @Override
    public void initialiseClassView() {
        panel = new DefinitionPanel(Workbench.of(getOWLEditorKit()));
        setLayout(new BorderLayout());
        add(panel);
    }

    @Override
    protected OWLClass updateView(OWLClass selected) {
        if (selected != null) {
            panel.define(selected);
        }
        return selected;
    }

    @Override
    public void disposeView() {
        if (panel != null) {
            panel.dispose();
        }
    }
}
