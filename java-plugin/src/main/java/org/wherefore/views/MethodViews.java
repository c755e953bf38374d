package org.wherefore.views;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.SwingUtilities;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.wherefore.bridge.Request;
import org.wherefore.model.HypothesisFeed;
import org.wherefore.model.Method;
import org.wherefore.model.Vocabulary;
import org.wherefore.settings.Settings;
import org.wherefore.ui.SearchView;
import org.wherefore.ui.Workbench;

/** Makes the view of each of the library's methods for missing entailments. */
public final class MethodViews {
    private MethodViews() {
    }

    /** The method must have no objection to the axioms. */
    public static SearchView of(Workbench workbench, Method method, List<OWLAxiom> missing, Vocabulary vocabulary,
            Host host) {
        UnaryOperator<Request> options =
                request -> vocabulary.restrict(request, workbench.ontology(), Set.of()).method(method.libraryName);
        if (method.abduces() || missing.size() > 1) {
            return hypotheses(workbench, missing, options, host);
        }
        AnswerView view = new AnswerView(workbench, missing.get(0)).choosing(options);
        return method == Method.ASK ? view.with(hypotheses(workbench, missing, options, host).brief()) : view;
    }

    private static HypothesesView hypotheses(Workbench workbench, List<OWLAxiom> missing,
            UnaryOperator<Request> options, Host host) {
        Supplier<Request> requests = () -> options
                .apply(workbench.request(Request.Command.ABDUCE, missing.toArray(new OWLAxiom[0])))
                .connectionMinimal(Settings.CONNECTION_TIME_LIMIT.get(), Settings.REMOVE_REDUNDANT.get(),
                        Settings.SIMPLIFY.get(), Settings.ORDER.get());
        return new HypothesesView(workbench, missing, host, (added, changed) -> new HypothesisFeed(workbench.session(),
                SwingUtilities::invokeLater, () -> requests.get().without(added.get()), changed));
    }
}
