package org.wherefore.protege;

import java.awt.event.HierarchyEvent;
import java.awt.event.HierarchyListener;
import javax.swing.SwingUtilities;
import org.protege.editor.owl.model.OWLEditorKitHook;
import org.protege.editor.owl.model.OWLWorkspace;

/** Starts a window on our tab if Protégé was run with {@code -Dwherefore.showTab=true}, as scripts/run does. */
public final class ShowTabOnRequest extends OWLEditorKitHook {
    private static final String TAB = "org.wherefore.MissingEntailmentTab";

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
                        SwingUtilities.invokeLater(() -> show(workspace));
                    }
                }
            });
        }
    }

    private static void show(OWLWorkspace workspace) {
        if (!workspace.containsTab(TAB)) {
            workspace.getOrderedPlugins().stream().filter(plugin -> plugin.getId().equals(TAB))
                    .forEach(workspace::addTabForPlugin);
        }
        workspace.setSelectedTab(workspace.getWorkspaceTab(TAB));
    }

    @Override
    public void dispose() {
        // It holds nothing.
    }
}
