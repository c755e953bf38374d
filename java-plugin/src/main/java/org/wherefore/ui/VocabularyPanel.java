package org.wherefore.ui;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.List;
import java.util.Set;
import javax.swing.ButtonGroup;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JScrollPane;
import org.semanticweb.owlapi.model.OWLEntity;
import org.wherefore.model.AxiomParser;
import org.wherefore.model.SyntaxFailure;
import org.wherefore.model.Vocabulary;

/** Lets the user name what a counterexample hides, or all that it shows. */
@SuppressWarnings("serial")
final class VocabularyPanel extends JPanel {
    private final JRadioButton forbid = new JRadioButton("Hide these names", true);
    private final JRadioButton permit = new JRadioButton("Show only these names");
    private final SyntaxEditor<Set<OWLEntity>> names;
    private final AxiomParser parser;

    VocabularyPanel(Workbench workbench, Runnable changed, Runnable submit) {
        super(new BorderLayout());
        parser = SyntaxEditor.parser(workbench);
        names = new SyntaxEditor<>(workbench, parser::parseNames, submit);
        names.onEdit(changed);
        ButtonGroup modes = new ButtonGroup();
        List.of(forbid, permit).forEach(modes::add);
        JPanel top = new JPanel(new GridLayout(0, 1));
        List.of(Look.heading("Vocabulary", names), forbid, permit).forEach(top::add);
        Rows hint = Rows.bare();
        hint.row(workbench.text().quiet("Classes, properties and individuals, with commas between them."));
        add(Look.column(top, new JScrollPane(names), hint));
    }

    Vocabulary vocabulary() throws SyntaxFailure {
        return new Vocabulary(parser.parseNames(names.getText()), permit.isSelected());
    }
}
