package org.wherefore.protege;

import java.awt.Component;
import java.awt.Container;
import java.awt.event.ActionEvent;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.protege.editor.owl.ui.action.SelectedOWLClassAction;
import org.semanticweb.owlapi.model.OWLClass;
import org.wherefore.tab.MissingEntailmentPanel;
import org.wherefore.ui.Dialogs;
import org.wherefore.ui.Workbench;
import org.wherefore.views.DefinitionPanel;
import org.wherefore.views.RedundancyView;

/** An entry of a class's menu. */
@SuppressWarnings("serial")
public abstract class ClassAction extends SelectedOWLClassAction {
    /** "Why is this not a…": starts the question in the tab. */
    public static final class WhyNot extends ClassAction {
        @Override
        void perform(Workbench workbench, OWLClass type) {
            Component tab = MissingEntailmentView.showTab(getOWLWorkspace());
            // Protégé fills a tab once it shows.
            SwingUtilities.invokeLater(() -> panels(tab).findFirst().ifPresentOrElse(
                    panel -> panel.begin(workbench.render(type) + " SubClassOf "),
                    () -> Dialogs.warning(tab, "The view is closed",
                            "Choose Window > Reset selected tab to default state, and try again.")));
        }

        private static Stream<MissingEntailmentPanel> panels(Component component) {
            if (component instanceof MissingEntailmentPanel) {
                return Stream.of((MissingEntailmentPanel) component);
            }
            return component instanceof Container
                    ? Stream.of(((Container) component).getComponents()).flatMap(WhyNot::panels) : Stream.empty();
        }
    }

    /** Opens the class's definitions. */
    public static final class Define extends ClassAction {
        @Override
        void perform(Workbench workbench, OWLClass type) {
            DefinitionPanel panel = new DefinitionPanel(workbench);
            panel.define(type);
            Dialogs.open(getOWLWorkspace(), "Say it in my vocabulary", panel);
        }
    }

    /** Opens the class's redundant axioms. */
    public static final class Redundant extends ClassAction {
        @Override
        void perform(Workbench workbench, OWLClass type) {
            Dialogs.open(getOWLWorkspace(), "Redundant axioms", new RedundancyView(workbench, type));
        }
    }

    abstract void perform(Workbench workbench, OWLClass type);

    @Override
    protected final void initialiseAction() {
        // Nothing is needed before the entry is chosen.
    }

    @Override
    public final void actionPerformed(ActionEvent event) {
        if (getOWLClass() != null) {
            perform(Workbench.of(getOWLEditorKit()), getOWLClass());
        }
    }
}
