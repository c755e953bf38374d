package org.wherefore.views;

import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JButton;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.OfnWriter;
import org.wherefore.bridge.Request;
import org.wherefore.bridge.Statements;
import org.wherefore.model.Vocabulary;
import org.wherefore.model.Wording;
import org.wherefore.ui.Bar;
import org.wherefore.ui.Dialogs;
import org.wherefore.ui.InquiryView;
import org.wherefore.ui.Look;
import org.wherefore.ui.RichText;
import org.wherefore.ui.Rows;
import org.wherefore.ui.Workbench;

/** The definitions of one class in the vocabulary, or what it would take to have one. */
@SuppressWarnings("serial")
final class DefinitionsView extends InquiryView {
    private static final int BATCH = 3;

    private final OWLClassExpression type;
    private final OWLAxiom target;
    private final boolean partial;
    private final Rows rows = new Rows();
    private int wanted = BATCH;

    /** The target is the axiom in which to replace the class, or null. */
    DefinitionsView(Workbench workbench, OWLClassExpression type, OWLAxiom target, boolean partial) {
        super(workbench);
        this.type = type;
        this.target = target;
        this.partial = partial;
        add(rows.scrolling());
    }

    @Override
    protected void ask() {
        // A name is no definition of itself.
        Vocabulary vocabulary = workbench.vocabulary().get();
        Request request = workbench.request(Request.Command.DEFINE).about(type).partial(partial).replaceIn(target);
        inquiry.start(vocabulary.restrict(request.max(wanted), workbench.ontology(),
                type.isAnonymous() ? Set.of() : type.getSignature()));
    }

    @Override
    protected void refresh() {
        Answer answer = inquiry.answer();
        List<RichText> headlines = new ArrayList<>(List.of(workbench.append(workbench.text(), type)));
        rows.clear();
        if (answer != null) {
            Color colour = Boolean.FALSE.equals(answer.definable) ? Look.BAD
                    : answer.definable == null || answer.definitions.isEmpty() ? Look.DOUBT : Look.GOOD;
            headlines.add(workbench.text().strong(Wording.definability(answer), colour));
            addNames("These forbidden names have to stay: ", answer.foreign);
            addNames("It could be, with these names too: ", answer.needs);
            rows.each(IntStream.range(0, answer.definitions.size()).boxed().collect(Collectors.toList()),
                    at -> addDefinition(answer, at));
            if (answer.definitions.size() >= wanted && !answer.complete) {
                rows.then(() -> rows.row(0, null, Bar.inline(Look.button("Find more", null, () -> {
                    wanted += BATCH;
                    ask();
                })), null));
            }
        }
        remarks.show(headlines, inquiry);
    }

    private void addNames(String opening, List<Answer.Shown> names) {
        if (!names.isEmpty()) {
            RichText text = workbench.text().plain(opening);
            names.forEach(name -> workbench.append(text.plain(name == names.get(0) ? "" : ", "), name));
            rows.row(0, null, text, Look.button("Permit them", null, () -> workbench.vocabulary().move(names.stream()
                    .flatMap(name -> workbench.entities(name.iri()).stream()).collect(Collectors.toList()), true)));
        }
    }

    private void addDefinition(Answer answer, int at) {
        Answer.Shown definition = answer.definitions.get(at);
        Supplier<OWLAxiom> equivalence =
                () -> workbench.factory().getOWLEquivalentClassesAxiom(type, definition.type(workbench.factory()));
        rows.gap();
        rows.row(workbench.text().strong("Definition " + (at + 1), Look.INK));
        rows.row(1, null, workbench.text(definition), null);
        if (definition.ofn.equals(OfnWriter.write(type))) {
            rows.row(1, null, workbench.text().quiet("This is the expression itself."), null);
            return;
        }
        JButton add = Look.button("Add as equivalent class", "State the definition in the active ontology",
                () -> workbench.apply(this, () -> workbench.additions(List.of(equivalence.get()))));
        JButton replace = null;
        if (at < answer.replacements.size()) {
            Answer.Replacement replacement = answer.replacements.get(at);
            boolean safe = Boolean.TRUE.equals(replacement.safe);
            rows.row(1, null, workbench.append(workbench.text().quiet("The axiom would read: "), replacement.result),
                    null);
            rows.row(1, null, workbench.text().add(Wording.safety(replacement), safe ? Look.GOOD : Look.DOUBT,
                    Font.PLAIN, null), null);
            replace = Look.button(safe ? "Replace in axiom" : "Replace in axiom anyway", "Edit > Undo takes it back",
                    () -> workbench.apply(this, () -> Statements.replacement(workbench.ontology(), replacement)));
        }
        JButton explain = Look.button("Explain", "Prove that the two are the same class", () ->
                Dialogs.open(this, "Explanation of the definition", new AnswerView(workbench, equivalence.get())));
        rows.row(1, null, Bar.inline(explain, add, replace), null);
    }
}
