package org.wherefore.views;

import java.util.function.Function;
import java.util.function.IntConsumer;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Request;
import org.wherefore.ui.Look;
import org.wherefore.ui.Workbench;

/** The smallest sets of axioms from which the question follows. */
@SuppressWarnings("serial")
final class JustificationsPage extends AxiomSetsPage {
    static final String TITLE = "Justifications";

    private final Function<Request.Command, Request> requests;
    private final ProofPage proof;
    private final IntConsumer prove;
    private final JCheckBox laconic = new JCheckBox("Laconic");

    /** It offers its justifications to the proof page. {@code prove} turns to the proof from one, by its number. */
    JustificationsPage(Workbench workbench, Function<Request.Command, Request> requests, ProofPage proof,
            IntConsumer prove) {
        super(TITLE, workbench);
        this.requests = requests;
        this.proof = proof;
        this.prove = prove;
        laconic.setToolTipText("Show only the parts of each axiom that matter");
        laconic.addActionListener(event -> ask());
        controls.add(laconic);
        controls.add(new JLabel("   Each justification is enough by itself. Grey parts do not matter."));
    }

    @Override
    Request request() {
        return requests.apply(Request.Command.JUSTIFY).laconic(laconic.isSelected())
                .markUnneeded(!laconic.isSelected());
    }

    @Override
    void refresh() {
        super.refresh();
        if (!laconic.isSelected()) {
            proof.offer(inquiry.found());
        }
    }

    @Override
    JComponent action(Answer.AxiomSet set, int number) {
        return laconic.isSelected() || set.axioms.isEmpty() ? null
                : Look.button("Show its proof", "Prove it from these axioms alone", () -> prove.accept(number));
    }
}
