package org.wherefore.views;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import org.protege.editor.owl.ui.explanation.ExplanationResult;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLOntology;
import org.wherefore.bridge.Statements;
import org.wherefore.model.SyntaxFailure;
import org.wherefore.ui.Bar;
import org.wherefore.ui.LiveView;
import org.wherefore.ui.Look;
import org.wherefore.ui.Rows;
import org.wherefore.ui.Steps;
import org.wherefore.ui.SyntaxEditor;
import org.wherefore.ui.Workbench;

/** Says a class in the permitted vocabulary: the class and the options above, its definitions below. */
@SuppressWarnings("serial")
public final class DefinitionPanel extends ExplanationResult {
    private static final int LISTED_AXIOMS = 200;

    private final Workbench workbench;
    private final Steps steps = new Steps();
    private final VocabularyButton vocabulary;
    private final JCheckBox partial = new JCheckBox("If need be, keep a few forbidden names");
    /** The first entry is empty, for none. */
    private final JComboBox<Optional<OWLAxiom>> axioms;
    private final Rows advice = Rows.bare();
    private final JPanel output = new JPanel(new BorderLayout());
    private final Runnable vocabularyListener = this::showDefinitions;
    private final Runnable editListener = () -> SwingUtilities.invokeLater(this::listAxioms);
    /** Null until its step has run. */
    private SyntaxEditor<OWLClassExpression> editor;
    private OWLClassExpression type;
    private OWLAxiom target;
    private DefinitionsView result;

    public DefinitionPanel(Workbench workbench) {
        this.workbench = workbench;
        vocabulary = new VocabularyButton(workbench, () -> type == null ? Set.of() : type.getSignature());
        axioms = Look.chooser(List.of(Optional.empty()), axiom -> axiom.map(workbench::render).orElse("No axiom"));
        setLayout(new BorderLayout());
        steps.later(() -> SyntaxEditor.prepare(workbench),
                () -> editor = new SyntaxEditor<>(workbench, SyntaxEditor.parser(workbench)::parseClass, this::submit),
                this::assemble);
    }

    private void assemble() {
        axioms.setPrototypeDisplayValue(Optional.empty());
        axioms.addActionListener(event -> aimAt(Look.chosen(axioms).orElse(null)));
        partial.addActionListener(event -> showDefinitions());
        JScrollPane text = new JScrollPane(editor);
        text.setPreferredSize(new Dimension(0, 3 * workbench.lineHeight()));
        JPanel form = Look.column(Look.heading("Class or expression", editor), text, Look.column(
                new Bar(Look.button("Define", "Say it in the vocabulary (Enter)", this::submit),
                        Look.labelled("Vocabulary", vocabulary), partial),
                Look.labelled("Replace it in", axioms), advice));
        form.setBorder(Look.padding());
        add(form, BorderLayout.NORTH);
        add(output);
        revalidate();
        advice.row(workbench.text().quiet("Select or type a class, and forbid the names that are not yours."));
        workbench.vocabulary().addListener(vocabularyListener);
        workbench.session().addChangeListener(editListener);
    }

    /** Turns to a class, as if it had been typed. */
    public void define(OWLClass selected) {
        steps.later(() -> {
            editor.setText(workbench.render(selected));
            turnTo(selected);
        });
    }

    @Override
    public void dispose() {
        steps.end();
        workbench.vocabulary().removeListener(vocabularyListener);
        workbench.session().removeChangeListener(editListener);
        vocabulary.dispose();
        type = null;
        showDefinitions();
    }

    private void submit() {
        try {
            turnTo(editor.read());
        } catch (SyntaxFailure e) {
            advice.clear();
            advice.row(workbench.text().warning(e.getMessage()));
        }
    }

    private void turnTo(OWLClassExpression expression) {
        advice.clear();
        target = expression.equals(type) ? target : null;
        type = expression;
        showDefinitions();
        listAxioms();
    }

    private void aimAt(OWLAxiom axiom) {
        if (!Objects.equals(axiom, target)) {
            target = axiom;
            showDefinitions();
        }
    }

    private void showDefinitions() {
        Optional.ofNullable(result).ifPresent(LiveView::dispose);
        result = type == null ? null : new DefinitionsView(workbench, type, target, partial.isSelected());
        Look.showOnly(output, result);
    }

    /** Offers the asserted axioms in which the class occurs. */
    private void listAxioms() {
        OWLClassExpression wanted = type;
        OWLOntology ontology = workbench.ontology();
        if (wanted == null) {
            return;
        }
        workbench.inBackground(() -> Statements.containing(ontology, wanted), found -> {
            if (wanted == type) {
                DefaultComboBoxModel<Optional<OWLAxiom>> model = new DefaultComboBoxModel<>();
                model.addElement(Optional.empty());
                found.stream().limit(LISTED_AXIOMS).map(Optional::of).forEach(model::addElement);
                model.setSelectedItem(Optional.ofNullable(target).filter(found::contains));
                axioms.setModel(model);
                axioms.setToolTipText(found.size() <= LISTED_AXIOMS ? null
                        : "The first " + LISTED_AXIOMS + " of " + found.size() + " axioms");
                aimAt(Look.chosen(axioms).orElse(null));
            }
        }, error -> advice.row(workbench.text().warning(error)));
    }
}
