package org.wherefore.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.wherefore.model.AxiomParser;
import org.wherefore.model.SyntaxFailure;
import org.wherefore.model.Vocabulary;

/** The tab: the missing entailment, method and vocabulary on the left, and the chosen method's view on the right. */
@SuppressWarnings("serial")
public final class MissingEntailmentPanel extends JPanel {
    private static final int INPUT_WIDTH_IN_LINES = 19;

    private final Workbench workbench;
    private final AxiomParser parser;
    private final SyntaxEditor<OWLAxiom> editor;
    private final JComboBox<Method> methods = new JComboBox<>(CounterexampleMethod.values());
    private final JButton generate = Look.button("Generate", "Explain the axiom (Enter)", this::generate);
    private final Rows advice = Rows.bare();
    private final VocabularyPanel vocabulary;
    private final JPanel output = new JPanel(new BorderLayout());
    /** An edit can make a name known or unknown. Protégé's index of names has caught up only once it is over. */
    private final Runnable editListener = () -> SwingUtilities.invokeLater(this::review);
    private LiveView result;

    public MissingEntailmentPanel(Workbench workbench) {
        super(new BorderLayout());
        this.workbench = workbench;
        parser = SyntaxEditor.parser(workbench);
        editor = new SyntaxEditor<>(workbench, parser::parse, this::generate);
        editor.onEdit(this::review);
        vocabulary = new VocabularyPanel(workbench, this::review, this::generate);
        methods.addActionListener(event -> review());
        workbench.session().addChangeListener(editListener);

        output.add(welcome().scrolling());
        output.setMinimumSize(new Dimension());
        JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, input(), output);
        split.setBorder(null);
        add(split);
        review();
    }

    public void dispose() {
        workbench.session().removeChangeListener(editListener);
        if (result != null) {
            result.dispose();
        }
    }

    private JComponent input() {
        int line = getFontMetrics(workbench.font()).getHeight();
        JScrollPane question = new JScrollPane(editor);
        question.setPreferredSize(new Dimension(0, 6 * line));
        JPanel top = Look.column(Look.heading("Missing entailment", editor), question,
                Look.stack(Look.heading("Method", methods), methods, generate));
        JPanel form = Look.column(top, advice, null);
        vocabulary.setPreferredSize(new Dimension(0, 12 * line));
        JPanel input = Look.column(null, form, vocabulary);
        input.setBorder(Look.padding());
        input.setPreferredSize(new Dimension(INPUT_WIDTH_IN_LINES * line, 0));
        input.setMinimumSize(new Dimension(INPUT_WIDTH_IN_LINES * line / 2, 0));
        return input;
    }

    private Rows welcome() {
        Rows rows = new Rows();
        rows.row(workbench.text().strong("Why does it not follow?", Look.INK));
        rows.row(workbench.text().plain("Type an axiom that you expected the reasoner to infer, and press Generate. "
                + "Tab or Ctrl+Space completes a name. In an ontology of pizzas, it could read:"));
        rows.gap();
        Stream.of("SpicyAmerican SubClassOf SpicyPizza", "hasTopping some JalapenoTopping SubClassOf SpicyPizza",
                "CheeseTopping DisjointWith VegetableTopping", "hasTopping SubPropertyOf hasIngredient",
                "Transitive: hasIngredient", "myLunch Type Margherita", "myLunch hasBase myDough")
                .forEach(example -> rows.row(1, null, workbench.text().quiet(example), null));
        rows.gap();
        rows.row(workbench.text().plain("You get a counterexample: a situation that the ontology allows and in which "
                + "the axiom fails. If the axiom does follow, you get its proof."));
        return rows;
    }

    private Method method() {
        return methods.getItemAt(methods.getSelectedIndex());
    }

    /** Says what the method does or why it cannot start, and returns how to start it if it can. */
    private Optional<Supplier<LiveView>> review() {
        Optional<Supplier<LiveView>> start = Optional.empty();
        Optional<String> objection;
        String place = "";
        try {
            List<OWLAxiom> missing = List.of(parser.parse(editor.getText()));
            place = "Vocabulary: ";
            Vocabulary names = vocabulary.vocabulary();
            objection = method().objection(missing);
            if (objection.isEmpty()) {
                start = Optional.of(() -> method().explain(workbench, missing, names));
            }
        } catch (SyntaxFailure e) {
            objection = editor.getText().isBlank() ? Optional.empty() : Optional.of(place + e.getMessage());
        }
        advice.clear();
        advice.row(workbench.text().quiet(method().description()));
        advice.gap();
        objection.ifPresent(text -> advice.row(workbench.text().add(text, Look.DOUBT, Font.PLAIN, null)));
        generate.setEnabled(start.isPresent());
        return start;
    }

    private void generate() {
        review().ifPresent(start -> {
            if (result != null) {
                result.dispose();
            }
            result = start.get();
            output.removeAll();
            output.add(result);
            output.revalidate();
            output.repaint();
        });
    }
}
