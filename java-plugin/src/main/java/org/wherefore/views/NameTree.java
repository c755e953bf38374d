package org.wherefore.views;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JTree;
import javax.swing.event.TreeModelListener;
import javax.swing.tree.DefaultTreeCellRenderer;
import javax.swing.tree.TreeModel;
import javax.swing.tree.TreePath;
import org.wherefore.model.NameIndex;
import org.wherefore.ui.Look;
import org.wherefore.ui.Workbench;

/** One hierarchy of names. It asks only for the rows that are on the screen, so its size does not matter. */
@SuppressWarnings("serial")
final class NameTree extends JTree {
    NameTree(Workbench workbench, String title) {
        super(new Hierarchy(List.of()));
        DefaultTreeCellRenderer label = Look.plain(new DefaultTreeCellRenderer());
        setCellRenderer((tree, node, selected, expanded, leaf, row, focused) -> {
            label.getTreeCellRendererComponent(tree, node, selected, expanded, leaf, row, focused);
            label.setIcon(null);
            if (node instanceof NameIndex.Name
                    && !workbench.vocabulary().get().permits(((NameIndex.Name) node).entity)) {
                label.setForeground(selected ? label.getForeground() : Look.BAD);
                label.setText(node + "  (forbidden)");
            }
            return label;
        });
        setFont(workbench.font());
        setRowHeight(workbench.lineHeight() + 3);
        setLargeModel(true);
        setRootVisible(false);
        setShowsRootHandles(true);
        getAccessibleContext().setAccessibleName(title);
    }

    void show(List<NameIndex.Name> tops) {
        setModel(new Hierarchy(tops));
    }

    List<NameIndex.Name> selected() {
        TreePath[] paths = getSelectionPaths();
        return paths == null ? List.of() : Stream.of(paths).map(path -> (NameIndex.Name) path.getLastPathComponent())
                .collect(Collectors.toList());
    }

    /** It never changes, so it has no use for listeners. */
    private static final class Hierarchy implements TreeModel {
        private final List<NameIndex.Name> tops;

        Hierarchy(List<NameIndex.Name> tops) {
            this.tops = tops;
        }

        @Override
        public Object getRoot() {
            return this;
        }

        @Override
        public Object getChild(Object parent, int index) {
            return children(parent).get(index);
        }

        @Override
        public int getChildCount(Object parent) {
            return children(parent).size();
        }

        @Override
        public boolean isLeaf(Object node) {
            return node != this && children(node).isEmpty();
        }

        @Override
        public int getIndexOfChild(Object parent, Object child) {
            return child instanceof NameIndex.Name
                    ? Math.max(-1, Collections.binarySearch(children(parent), (NameIndex.Name) child)) : -1;
        }

        @Override
        public void valueForPathChanged(TreePath path, Object value) {
            throw new UnsupportedOperationException("names are not edited here");
        }

        @Override
        public void addTreeModelListener(TreeModelListener listener) {
        }

        @Override
        public void removeTreeModelListener(TreeModelListener listener) {
        }

        private List<NameIndex.Name> children(Object node) {
            return node instanceof NameIndex.Name ? ((NameIndex.Name) node).children() : tops;
        }
    }
}
