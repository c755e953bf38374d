package org.wherefore.ui;

import java.awt.Font;
import java.util.List;
import java.util.function.Function;
import javax.swing.JCheckBox;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Request;
import org.wherefore.model.ProofTree;

/** A proof as a tree: each conclusion, and under it the premises from which it follows. */
@SuppressWarnings("serial")
final class ProofPage extends Page {
    private final Function<Request.Command, Request> requests;
    private final JCheckBox sentences = new JCheckBox("Explain each step in words");
    private ProofTree tree;
    private Answer.Proof proof;

    ProofPage(Workbench workbench, Function<Request.Command, Request> requests) {
        super("Proof", workbench);
        this.requests = requests;
        controls.add(Look.button("Expand all", null, () -> expandAll(true)));
        controls.add(Look.button("Collapse all", null, () -> expandAll(false)));
        controls.add(sentences);
        sentences.addActionListener(event -> refresh());
    }

    @Override
    void ask() {
        inquiry.start(requests.apply(Request.Command.PROVE));
    }

    @Override
    void refresh() {
        if (proof != inquiry.proof()) {
            proof = inquiry.proof();
            tree = proof == null ? null : new ProofTree(proof);
        }
        showRows(-1);
    }

    private void expandAll(boolean all) {
        if (tree != null) {
            tree.setAllExpanded(all);
            refresh();
        }
    }

    /** Keeps the keyboard's focus on the handle of one step. */
    private void showRows(int focused) {
        rows.clear();
        for (ProofTree.Row row : tree == null ? List.<ProofTree.Row>of() : tree.rows()) {
            boolean open = row.fold == ProofTree.Fold.EXPANDED;
            Disclosure handle = !open && row.fold != ProofTree.Fold.COLLAPSED ? null : new Disclosure(open, () -> {
                tree.toggle(row.index);
                showRows(row.index);
            });
            rows.row(row.depth + 1, handle, workbench.text(row.step.conclusion), aside(row));
            if (open && sentences.isSelected()) {
                RichText sentence = workbench.text().add(row.step.sentence, Look.QUIET, Font.ITALIC, null);
                rows.row(row.depth + 2, null, sentence, null);
            }
            if (handle != null && row.index == focused) {
                handle.requestFocusInWindow();
            }
        }
        if (tree == null && inquiry.answer() != null) {
            rows.row(workbench.text().quiet("No proof was found."));
        }
        addTrouble();
    }

    private RichText aside(ProofTree.Row row) {
        if (row.step.rule.equals("asserted")) {
            return source(row.step.conclusion);
        }
        return workbench.text().quiet(row.fold == ProofTree.Fold.PROVED_ABOVE ? "proved above" : row.step.rule);
    }
}
