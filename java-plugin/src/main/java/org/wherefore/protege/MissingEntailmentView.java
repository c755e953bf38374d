package org.wherefore.protege;

import java.awt.BorderLayout;
import org.protege.editor.core.ui.workspace.WorkspaceTab;
import org.protege.editor.owl.model.OWLWorkspace;
import org.protege.editor.owl.ui.view.AbstractOWLViewComponent;
import org.wherefore.tab.MissingEntailmentPanel;
import org.wherefore.ui.Workbench;

/** The view that fills the tab Missing Entailment Explanation. */
@SuppressWarnings("serial")
public final class MissingEntailmentView extends AbstractOWLViewComponent {
    private static final String TAB = "org.wherefore.MissingEntailmentTab";

    private MissingEntailmentPanel panel;

    /** Turns to the tab, and opens it first if the user has closed it. */
    static WorkspaceTab showTab(OWLWorkspace workspace) {
        if (!workspace.containsTab(TAB)) {
            workspace.getOrderedPlugins().stream().filter(plugin -> plugin.getId().equals(TAB))
                    .forEach(workspace::addTabForPlugin);
        }
        workspace.setSelectedTab(workspace.getWorkspaceTab(TAB));
        return workspace.getWorkspaceTab(TAB);
    }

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
