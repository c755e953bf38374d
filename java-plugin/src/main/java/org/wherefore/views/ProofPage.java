package org.wherefore.views;

import java.awt.BorderLayout;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.swing.ButtonGroup;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JRadioButton;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Request;
import org.wherefore.model.Measure;
import org.wherefore.model.ProofMethod;
import org.wherefore.model.ProofTree;
import org.wherefore.settings.Settings;
import org.wherefore.ui.Bar;
import org.wherefore.ui.Dialogs;
import org.wherefore.ui.Disclosure;
import org.wherefore.ui.Look;
import org.wherefore.ui.RichText;
import org.wherefore.ui.Workbench;

/** A proof, as a tree or as a text, and the choice of its method, measure, justification and known names. */
@SuppressWarnings("serial")
final class ProofPage extends Page {
    /** The entry of the justification chooser that leads to the list of justifications. */
    private static final int OTHER = -1;

    private final Function<Request.Command, Request> requests;
    private final JRadioButton asTree = new JRadioButton("Tree", true);
    private final JCheckBox sentences = new JCheckBox("Explain each step in words");
    private final JButton expand = Look.button("Expand all", null, () -> expandAll(true));
    private final JButton collapse = Look.button("Collapse all", null, () -> expandAll(false));
    private final JButton copy = Look.button("Copy as Markdown", "Put the proof on the clipboard", this::copy);
    private final JComboBox<ProofMethod> methods = Look.chooser(List.of(), ProofMethod::toString);
    private final JComboBox<Measure> measures = Look.chooser(List.of(Measure.values()), Measure::toString);
    /** By number, with 0 for any. */
    private final JComboBox<Integer> sources = Look.chooser(List.of(),
            number -> number == 0 ? "Any justification" : number == OTHER ? "Choose…" : "Justification " + number);
    private final List<Answer.AxiomSet> justifications = new ArrayList<>();
    /** The settings that the choosers were last set to. */
    private List<Object> preferred = List.of();
    private int source;
    private boolean adjusting;
    private ProofTree tree;
    private Answer.Proof proof;

    /** {@code listJustifications} turns to the list of justifications. */
    ProofPage(Workbench workbench, Function<Request.Command, Request> requests, Runnable listJustifications) {
        super("Proof", workbench);
        this.requests = requests;
        JRadioButton asText = new JRadioButton("Text");
        ButtonGroup forms = new ButtonGroup();
        List.of(asTree, asText).forEach(forms::add);
        List.of(asTree, asText, sentences).forEach(button -> button.addActionListener(event -> showRows(-1)));
        List.of(asTree, asText, expand, collapse, sentences, copy).forEach(controls::add);
        sources.setPrototypeDisplayValue(0);
        add(Look.column(new Bar(Look.labelled("Proof method", methods), Look.labelled("Prefer", measures),
                Look.labelled("From", sources),
                Look.button("Known names…", "Mark what needs no explaining", this::markKnown)), controls, null),
                BorderLayout.NORTH);
        List.of(methods, measures).forEach(chooser -> chooser.addActionListener(event -> {
            if (!adjusting) {
                ask();
            }
        }));
        sources.addActionListener(event -> {
            if (!adjusting && Look.chosen(sources) == OTHER) {
                adjust(() -> sources.setSelectedItem(source));
                listJustifications.run();
            } else if (!adjusting) {
                choose(Look.chosen(sources));
            }
        });
    }

    /** Forgets the justifications, and takes up the settings if they are new. It has to come before a question. */
    void reset() {
        justifications.clear();
        source = 0;
        List<Object> settings = List.of(Settings.proofMethods(), Settings.MEASURE.get());
        adjust(() -> {
            sources.setModel(new DefaultComboBoxModel<>(new Integer[] {0, OTHER}));
            if (!settings.equals(preferred)) {
                preferred = settings;
                methods.setModel(new DefaultComboBoxModel<>(Settings.proofMethods().toArray(new ProofMethod[0])));
                measures.setSelectedItem(Settings.MEASURE.get());
            }
        });
    }

    /** Lets the user choose among the justifications that have been found. */
    void offer(List<Answer.AxiomSet> found) {
        for (int at = 0; at < found.size(); at++) {
            if (at < justifications.size()) {
                justifications.set(at, found.get(at));
            } else {
                justifications.add(found.get(at));
                adjust(() -> sources.insertItemAt(justifications.size(), justifications.size()));
            }
        }
    }

    /** Proves the question from the justification of that number. */
    void choose(int number) {
        source = number;
        adjust(() -> sources.setSelectedItem(number));
        ask();
    }

    @Override
    void ask() {
        inquiry.start(requests.apply(Request.Command.PROVE).method(Look.chosen(methods).libraryName())
                .minimize(Look.chosen(measures).libraryName()).known(workbench.knownNames())
                .within(source == 0 ? List.of() : justifications.get(source - 1).axioms(workbench.factory())));
    }

    @Override
    void refresh() {
        if (proof != inquiry.proof()) {
            proof = inquiry.proof();
            tree = proof == null ? null : new ProofTree(proof);
        }
        copy.setEnabled(proof != null && inquiry.answer() != null);
        showRows(-1);
    }

    private void adjust(Runnable change) {
        adjusting = true;
        change.run();
        adjusting = false;
    }

    private void expandAll(boolean all) {
        tree.setAllExpanded(all);
        showRows(-1);
    }

    private void markKnown() {
        if (KnownNames.edit(this, workbench, proof)) {
            ask();
        }
    }

    private void copy() {
        workbench.inBackground(inquiry.answer()::markdown, Look::copy,
                error -> Dialogs.error(this, "The proof was not copied", error));
    }

    /** Keeps the keyboard's focus on the handle of one step. */
    private void showRows(int focused) {
        List.of(expand, collapse, sentences)
                .forEach(control -> control.setEnabled(tree != null && asTree.isSelected()));
        rows.clear();
        if (tree == null && inquiry.answer() != null) {
            rows.row(workbench.text().quiet("No proof was found."));
        } else if (tree != null && asTree.isSelected()) {
            List<ProofTree.Row> shown = tree.rows();
            rows.each(shown, row -> addStep(row, focused));
            rows.each(tree.foldedTraps(shown), trap -> {
                rows.gap();
                rows.row(workbench.text().strong("In a folded step: ", Look.DOUBT).warning(trap));
            });
        } else if (tree != null) {
            rows.each(tree.inferences(), step -> {
                rows.gap();
                rows.row(workbench.text().plain(step.sentence));
                addTrap(1, step);
            });
        }
        rows.then(this::addTrouble);
    }

    private void addStep(ProofTree.Row row, int focused) {
        boolean open = row.fold == ProofTree.Fold.EXPANDED;
        Disclosure handle = !open && row.fold != ProofTree.Fold.COLLAPSED ? null : new Disclosure(open, () -> {
            tree.toggle(row.index);
            showRows(row.index);
        });
        rows.row(row.depth + 1, handle, workbench.text(row.step.conclusion), aside(row));
        if (open && sentences.isSelected()) {
            rows.row(row.depth + 2, null, workbench.text().add(row.step.sentence, Look.QUIET, Font.ITALIC, null), null);
        }
        if (row.fold != ProofTree.Fold.PROVED_ABOVE) {
            addTrap(row.depth + 2, row.step);
        }
        if (handle != null && row.index == focused) {
            handle.requestFocusInWindow();
        }
    }

    private void addTrap(int depth, Answer.Step step) {
        if (step.trap != null) {
            rows.row(depth, null, workbench.text().strong("Note: ", Look.DOUBT).warning(step.trap.sentence), null);
        }
    }

    private RichText aside(ProofTree.Row row) {
        if (row.step.rule.equals("asserted")) {
            return workbench.source(row.step.conclusion);
        }
        return workbench.text().quiet(row.fold == ProofTree.Fold.PROVED_ABOVE ? "proved above" : row.step.rule);
    }
}
