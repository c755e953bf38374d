package org.wherefore.tab;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.swing.DefaultListModel;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.wherefore.model.QuestionFile;
import org.wherefore.model.SyntaxFailure;
import org.wherefore.ui.Dialogs;
import org.wherefore.ui.Look;
import org.wherefore.ui.SyntaxEditor;
import org.wherefore.ui.Workbench;

/** The editor of a missing entailment, and the list of further ones that are to be explained together with it. */
@SuppressWarnings("serial")
final class QuestionList extends JPanel {
    private final Workbench workbench;
    private final Runnable changed;
    private final SyntaxEditor<OWLAxiom> editor;
    private final DefaultListModel<OWLAxiom> model = new DefaultListModel<>();
    private final JList<OWLAxiom> list;
    private final JButton add = Look.button("Add", "Move the typed axiom here, to explain several", this::add);
    private final JButton remove = Look.button("Remove", "Take the selected axioms off the list", this::remove);
    private final JButton reset = Look.button("Reset", "Empty the editor and the list", this::reset);
    private final JButton save = Look.button("Save…", "Write the axioms to an OWL file", this::save);

    /** {@code changed} runs after each change. */
    QuestionList(Workbench workbench, SyntaxEditor<OWLAxiom> editor, Runnable changed) {
        super(new BorderLayout(0, Look.GAP / 2));
        this.workbench = workbench;
        this.changed = changed;
        this.editor = editor;
        Look.onEdit(editor, changed);
        list = Look.list(model, workbench.font(), axiom -> workbench.render(axiom).replaceAll("\\s+", " "));
        list.addListSelectionListener(event -> remove.setEnabled(!list.isSelectionEmpty()));
        remove.setEnabled(false);
        Look.onOpen(list, this::edit);
        Look.bind(list, "DELETE", this::remove);
        JButton load = Look.button("Load…", "Read the list from an OWL file", this::load);
        add(Look.column(Look.heading("Further missing entailments", list), new JScrollPane(list),
                Look.stack(Look.grid(3, add, remove, reset), Look.grid(2, save, load))));
    }

    /** The editor with its heading, to be placed apart from the list. */
    JComponent editorPane() {
        JScrollPane pane = new JScrollPane(editor);
        pane.setPreferredSize(new Dimension(0, 5 * workbench.lineHeight()));
        return Look.column(Look.heading("Missing entailment", editor), pane, null);
    }

    /** Puts the start of an axiom into the editor. */
    void begin(String text) {
        editor.setText(text);
        editor.setCaretPosition(editor.getDocument().getLength());
        editor.requestFocusInWindow();
    }

    /** The listed axioms, then the typed one. It also enables the buttons to match. */
    List<OWLAxiom> axioms() throws SyntaxFailure {
        Set<OWLAxiom> axioms = new LinkedHashSet<>(Collections.list(model.elements()));
        boolean typed = !editor.getText().isBlank();
        reset.setEnabled(typed || !model.isEmpty());
        List.of(add, save).forEach(button -> button.setEnabled(false));
        if (typed) {
            axioms.add(editor.read());
        }
        add.setEnabled(typed);
        save.setEnabled(!axioms.isEmpty());
        return List.copyOf(axioms);
    }

    /** The same, without a typed one that is not finished. */
    List<OWLAxiom> finishedAxioms() {
        try {
            return axioms();
        } catch (SyntaxFailure e) {
            return Collections.list(model.elements());
        }
    }

    private void add() {
        set(finishedAxioms());
        begin("");
    }

    private void remove() {
        list.getSelectedValuesList().forEach(model::removeElement);
        changed.run();
    }

    private void reset() {
        set(List.of());
        begin("");
    }

    /** Takes the selected axiom back into the editor, and what is there into the list. */
    private void edit() {
        OWLAxiom axiom = list.getSelectedValue();
        set(finishedAxioms());
        model.removeElement(axiom);
        begin(workbench.render(axiom));
    }

    private void set(List<OWLAxiom> axioms) {
        model.clear();
        model.addAll(axioms);
        changed.run();
    }

    private void save() {
        List<OWLAxiom> axioms = finishedAxioms();
        Dialogs.fileToSave(this, "Save the missing entailments", "missing-entailments.ofn").ifPresent(file ->
                workbench.inBackground(() -> {
                    QuestionFile.save(file, axioms);
                    return file;
                }, saved -> { }, error -> Dialogs.error(this, "The list was not saved", error)));
    }

    private void load() {
        OWLOntology ontology = workbench.ontology();
        Dialogs.fileToLoad(this, "Load missing entailments").ifPresent(file ->
                workbench.inBackground(() -> QuestionFile.load(file, ontology), loaded -> {
                    if (!loaded.items.isEmpty()) {
                        set(loaded.items);
                        begin("");
                    }
                    loaded.warning().ifPresent(text -> Dialogs.warning(this, "Some axioms were left out", text));
                }, error -> Dialogs.error(this, "The list was not loaded", error)));
    }
}
