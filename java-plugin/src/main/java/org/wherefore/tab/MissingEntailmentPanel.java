package org.wherefore.tab;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.wherefore.model.SyntaxFailure;
import org.wherefore.settings.Settings;
import org.wherefore.ui.Look;
import org.wherefore.ui.Rows;
import org.wherefore.ui.Steps;
import org.wherefore.ui.SyntaxEditor;
import org.wherefore.ui.Workbench;
import org.wherefore.views.VocabularyButton;

/** The tab: the missing entailments, method and vocabulary on the left, and the chosen method's view on the right. */
@SuppressWarnings("serial")
public final class MissingEntailmentPanel extends JPanel {
    private static final int INPUT_WIDTH_IN_LINES = 19;

    private final Workbench workbench;
    private final Steps steps = new Steps();
    private final List<Service> services = Service.all();
    private final JComboBox<Service> methods = Look.chooser(List.of(), Service::toString);
    private final VocabularyButton vocabulary;
    private final JButton generate = Look.button("Generate", "Explain it, or find more (Enter)", this::generate);
    private final Rows advice = Rows.bare();
    /** An edit can make a name known or unknown. Protégé's index of names has caught up only once it is over. */
    private final Runnable changeListener = () -> steps.later(this::catchUp);
    /** These three are null until their steps have run. */
    private Results results;
    private SyntaxEditor<OWLAxiom> editor;
    private QuestionList questions;
    private List<Service> offered = List.of();

    public MissingEntailmentPanel(Workbench workbench) {
        super(new BorderLayout());
        this.workbench = workbench;
        vocabulary = new VocabularyButton(workbench, () -> questions.finishedAxioms().stream()
                .flatMap(axiom -> axiom.getSignature().stream()).collect(Collectors.toSet()));
        steps.later(() -> results = new Results(workbench), () -> SyntaxEditor.prepare(workbench),
                () -> editor = new SyntaxEditor<>(workbench, SyntaxEditor.parser(workbench)::parse, this::generate),
                () -> questions = new QuestionList(workbench, editor, this::review), this::assemble, this::catchUp);
    }

    /** Puts the start of an axiom into the editor, for the user to finish. */
    public void begin(String text) {
        steps.later(() -> questions.begin(text));
    }

    public void dispose() {
        steps.end();
        workbench.session().removeChangeListener(changeListener);
        workbench.vocabulary().removeListener(changeListener);
        vocabulary.dispose();
        Optional.ofNullable(results).ifPresent(Results::clear);
        services.forEach(Service::dispose);
    }

    private void assemble() {
        methods.addActionListener(event -> review());
        workbench.session().addChangeListener(changeListener);
        workbench.vocabulary().addListener(changeListener);
        JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, input(), results);
        split.setBorder(null);
        split.setOneTouchExpandable(true);
        Look.showOnly(this, split);
    }

    private JComponent input() {
        int line = workbench.lineHeight();
        JPanel form = Look.column(questions.editorPane(),
                Look.stack(Look.heading("Method", methods), methods, generate), advice);
        JPanel names = Look.stack(Look.heading("Vocabulary", vocabulary), vocabulary);
        JPanel input = Look.column(Look.column(null, form, names), questions, null);
        List.of(names, questions).forEach(part -> part.setBorder(BorderFactory.createEmptyBorder(Look.GAP, 0, 0, 0)));
        generate.setFont(generate.getFont().deriveFont(Font.BOLD));
        input.setBorder(Look.padding());
        input.setPreferredSize(new Dimension(INPUT_WIDTH_IN_LINES * line, 0));
        input.setMinimumSize(new Dimension(INPUT_WIDTH_IN_LINES * line / 2, 0));
        return input;
    }

    /** Takes up a change of the ontology, the vocabulary or the settings. */
    private void catchUp() {
        List<Service> enabled = Settings.enabled(services, Service::id, Settings.DISABLED_METHODS, Settings.METHOD);
        if (!enabled.equals(offered)) {
            offered = enabled;
            methods.setModel(new DefaultComboBoxModel<>(enabled.toArray(new Service[0])));
        }
        results.review();
        review();
    }

    /** Says what the method does or why it cannot start, and returns its input if it can. */
    private Optional<Input> review() {
        Service service = Look.chosen(methods);
        Optional<Input> input = Optional.empty();
        Optional<String> objection;
        try {
            input = Optional.of(questions.axioms()).filter(axioms -> !axioms.isEmpty())
                    .map(axioms -> new Input(workbench, service, axioms));
            objection = input.flatMap(entered -> entered.objection(workbench));
        } catch (SyntaxFailure e) {
            objection = Optional.of(e.getMessage());
        }
        advice.clear();
        advice.row(objection.map(workbench.text()::warning).orElse(workbench.text().quiet(service.description())));
        generate.setEnabled(input.isPresent() && objection.isEmpty());
        return generate.isEnabled() ? input : Optional.empty();
    }

    private void generate() {
        review().ifPresent(results::generate);
    }
}
