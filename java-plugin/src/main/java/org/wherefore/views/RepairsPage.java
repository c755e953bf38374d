package org.wherefore.views;

import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Request;
import org.wherefore.bridge.Statements;
import org.wherefore.ui.Look;
import org.wherefore.ui.Workbench;

/** The smallest sets of axioms without which the question no longer follows. */
@SuppressWarnings("serial")
final class RepairsPage extends AxiomSetsPage {
    static final String TITLE = "Repairs";

    private final Function<Request.Command, Request> requests;

    RepairsPage(Workbench workbench, Function<Request.Command, Request> requests) {
        super(TITLE, workbench);
        this.requests = requests;
        controls.add(new JLabel(" Remove the axioms of any one repair, and this no longer follows."));
    }

    @Override
    Request request() {
        return requests.apply(Request.Command.REPAIR);
    }

    @Override
    JComponent action(Answer.AxiomSet repair, int number) {
        boolean imported = repair.axioms.stream().anyMatch(axiom -> axiom.imported);
        return Look.button(imported ? "Remove from ontology and imports" : "Remove from ontology",
                "Edit > Undo puts these axioms back",
                () -> workbench.apply(this, () -> Statements.removal(workbench.ontology(), repair.axioms)));
    }
}
