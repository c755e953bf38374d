package org.wherefore.views;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.AbstractListModel;
import javax.swing.DefaultListModel;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.wherefore.model.NameIndex;
import org.wherefore.model.Vocabulary;
import org.wherefore.ui.Look;
import org.wherefore.ui.Workbench;

/** The permitted or the forbidden names, and the buttons that move them to the other side. */
@SuppressWarnings("serial")
final class NameList extends JPanel {
    private final Workbench workbench;
    private final boolean permitted;
    private final JList<NameIndex.Name> list;
    private final JLabel heading;
    private final JButton moveAll;
    private List<NameIndex.Name> names = List.of();
    private boolean filtered;

    NameList(Workbench workbench, boolean permitted) {
        super(new BorderLayout());
        this.workbench = workbench;
        this.permitted = permitted;
        list = Look.list(new DefaultListModel<>(), workbench.font(), NameIndex.Name::toString);
        // With fixed cells, a list does not measure its items.
        list.setFixedCellHeight(workbench.lineHeight() + 2);
        list.setFixedCellWidth(1);
        list.getAccessibleContext().setAccessibleName(title());
        heading = Look.heading(title(), list);
        Look.onOpen(list, this::moveSelected);
        JButton move = Look.button(verb() + " selected", null, this::moveSelected);
        move.setEnabled(false);
        list.addListSelectionListener(event -> move.setEnabled(!list.isSelectionEmpty()));
        moveAll = Look.button(verb() + " all", null, this::moveAll);
        add(Look.column(heading, new JScrollPane(list), Look.stack(move, moveAll)));
    }

    /** {@code matches} tells whether these are only the names that a search has found. */
    void show(List<NameIndex.Name> shown, boolean matches) {
        names = shown;
        filtered = matches;
        list.setModel(new AbstractListModel<>() {
            @Override
            public int getSize() {
                return shown.size();
            }

            @Override
            public NameIndex.Name getElementAt(int index) {
                return shown.get(index);
            }
        });
        heading.setText(title() + " (" + shown.size() + ")");
        moveAll.setText(verb() + (matches ? " all that match" : " all"));
    }

    private void moveSelected() {
        move(list.getSelectedValuesList());
    }

    private void moveAll() {
        if (filtered) {
            move(names);
        } else {
            workbench.vocabulary().change(vocabulary -> permitted ? Vocabulary.NONE : Vocabulary.ALL);
        }
    }

    private void move(List<NameIndex.Name> moved) {
        workbench.vocabulary().change(vocabulary -> vocabulary.with(NameIndex.entities(moved), !permitted));
    }

    private String title() {
        return permitted ? "Permitted" : "Forbidden";
    }

    private String verb() {
        return permitted ? "Forbid" : "Permit";
    }
}
