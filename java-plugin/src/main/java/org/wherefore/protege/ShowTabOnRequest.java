package org.wherefore.protege;

import java.awt.event.HierarchyEvent;
import java.awt.event.HierarchyListener;
import javax.swing.SwingUtilities;
import org.protege.editor.owl.model.OWLEditorKitHook;
import org.protege.editor.owl.model.OWLWorkspace;

/** Starts a window on our tab if Protégé was run with {@code -Dwherefore.showTab=true}, as scripts/run does. */
public final class ShowTabOnRequest extends OWLEditorKitHook {
    @Override
    public void initialise() {
        if (Boolean.getBoolean("wherefore.showTab")) {
            OWLWorkspace workspace = getEditorKit().getOWLWorkspace();
            // Hooks run before the workspace has its tabs.
            workspace.addHierarchyListener(new HierarchyListener() {
                @Override
                public void hierarchyChanged(HierarchyEvent event) {
                    if (workspace.isShowing()) {
                        workspace.removeHierarchyListener(this);
                        SwingUtilities.invokeLater(() -> MissingEntailmentView.showTab(workspace));
                    }
                }
            });
        }
    }

    @Override
    public void dispose() {
        // It holds nothing.
    }
}
