package org.wherefore.views;

import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.DefaultListModel;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.wherefore.ui.Look;
import org.wherefore.ui.Workbench;

/** The classes of the selected element, and the disjointnesses that the user assumes in order to split it. */
@SuppressWarnings("serial")
final class ElementPanel extends JPanel {
    private static final int WIDTH_IN_LINES = 17;

    private final Workbench workbench;
    private final DefaultListModel<OWLClass> classes = new DefaultListModel<>();
    private final DefaultListModel<OWLDisjointClassesAxiom> assumed = new DefaultListModel<>();
    private final JList<OWLClass> classList;
    private final JList<OWLDisjointClassesAxiom> assumedList;
    private final JLabel heading;
    private final JButton add = Look.button("Add disjointnesses",
            "Assume that nothing is in two of the selected classes. Select two or more, with Ctrl or ⌘.", this::assume);
    private final JButton remove = Look.button("Remove disjointnesses", "Drop the selected assumptions", this::retract);
    private final JButton commit =
            Look.button("Add all to ontology", "Turn the assumptions into axioms of the active ontology", this::commit);

    ElementPanel(Workbench workbench, Runnable recompute) {
        super(new GridLayout(0, 1, 0, Look.GAP));
        this.workbench = workbench;
        classList = Look.list(classes, workbench.font(), workbench::name);
        assumedList = Look.list(assumed, workbench.font(), axiom -> axiom.getClassExpressionsAsList().stream()
                .map(type -> workbench.name(type.asOWLClass())).collect(Collectors.joining(", ")));
        classList.addListSelectionListener(event -> enableButtons());
        assumedList.addListSelectionListener(event -> enableButtons());
        Look.onOpen(classList, () -> workbench.navigate(classList.getSelectedValue()));
        JButton again = Look.button("Recompute example", "Find a counterexample under the assumptions", recompute);
        heading = Look.heading("Classes of selected element", classList);
        add(Look.column(heading, new JScrollPane(classList), add));
        add(Look.column(Look.heading("Assumed disjointnesses", assumedList), new JScrollPane(assumedList),
                Look.stack(remove, again, commit)));
        setBorder(BorderFactory.createCompoundBorder(BorderFactory.createMatteBorder(0, 1, 0, 0, Look.RULE),
                Look.padding()));
        enableButtons();
    }

    /** In a small window it leaves most of the room to the picture. */
    @Override
    public Dimension getPreferredSize() {
        int wanted = Math.min(WIDTH_IN_LINES * workbench.lineHeight(), getParent().getWidth() / 4);
        return new Dimension(Math.max(wanted, heading.getPreferredSize().width + 2 * Look.GAP + 1), 0);
    }

    void showClasses(List<String> iris) {
        classes.clear();
        classes.addAll(iris.stream().map(iri -> workbench.factory().getOWLClass(IRI.create(iri)))
                .collect(Collectors.toList()));
    }

    List<OWLAxiom> disjointnesses() {
        return List.copyOf(Collections.list(assumed.elements()));
    }

    private void assume() {
        OWLDisjointClassesAxiom axiom =
                workbench.factory().getOWLDisjointClassesAxiom(new HashSet<>(classList.getSelectedValuesList()));
        if (!assumed.contains(axiom)) {
            assumed.addElement(axiom);
        }
        assumedList.setSelectedValue(axiom, true);
        enableButtons();
    }

    private void retract() {
        assumedList.getSelectedValuesList().forEach(assumed::removeElement);
        enableButtons();
    }

    private void commit() {
        workbench.apply(workbench.additions(disjointnesses()));
        assumed.clear();
        enableButtons();
    }

    private void enableButtons() {
        add.setEnabled(classList.getSelectedIndices().length > 1);
        remove.setEnabled(!assumedList.isSelectionEmpty());
        commit.setEnabled(!assumed.isEmpty());
    }
}
