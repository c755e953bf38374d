package org.wherefore.ui;

import java.util.function.Function;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Request;

/** The smallest sets of axioms from which the question follows. */
@SuppressWarnings("serial")
final class JustificationsPage extends AxiomSetsPage {
    private final Function<Request.Command, Request> requests;
    private final JCheckBox laconic = new JCheckBox("Laconic");

    JustificationsPage(Workbench workbench, Function<Request.Command, Request> requests) {
        super("Justifications", workbench);
        this.requests = requests;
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
    JComponent action(Answer.AxiomSet set) {
        return null;
    }
}
