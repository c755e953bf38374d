package org.wherefore.preferences;

import java.awt.BorderLayout;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import javax.swing.DefaultListModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import org.semanticweb.owlapi.model.IRI;
import org.wherefore.model.Measure;
import org.wherefore.model.ProofMethod;
import org.wherefore.model.SyntaxFailure;
import org.wherefore.settings.Settings;
import org.wherefore.ui.Look;
import org.wherefore.ui.SyntaxEditor;
import org.wherefore.ui.Workbench;

/** The settings of proofs and justifications. */
@SuppressWarnings("serial")
public final class ProofsPanel extends SettingsPanel {
    @Override
    void fill() {
        methods(List.of(ProofMethod.values()), ProofMethod::libraryName, Settings.DISABLED_PROOF_METHODS,
                Settings.PROOF_METHOD);
        group("Results");
        JComboBox<Measure> measures = Look.chooser(List.of(Measure.values()), Measure::toString);
        form.addGroupComponent(Look.labelled("Prefer the proof with", measures));
        bind(Settings.MEASURE, measures::setSelectedItem, () -> Look.chosen(measures));
        number("Justifications and repairs per batch", Settings.JUSTIFICATIONS);
        form.addHelpText("The limits of time and memory are under Missing Entailment (Wherefore).");
        group("Known names");
        form.addGroupComponent(knownNames(Workbench.of(getOWLEditorKit())));
    }

    private JComponent knownNames(Workbench workbench) {
        DefaultListModel<String> iris = new DefaultListModel<>();
        JList<String> list = Look.list(iris, workbench.font(),
                iri -> workbench.entities(IRI.create(iri)).stream().findFirst().map(workbench::name).orElse(iri));
        list.getAccessibleContext().setAccessibleName("Known names");
        list.setVisibleRowCount(4);
        list.setFixedCellWidth(26 * workbench.lineHeight());
        list.setFixedCellHeight(workbench.lineHeight() + 2);
        bind(Settings.KNOWN, known -> {
            iris.clear();
            iris.addAll(known);
        }, () -> Set.copyOf(Collections.list(iris.elements())));

        JTextField typed = new JTextField();
        JLabel advice = Look.plain(new JLabel("A step with only known names is not explained further."));
        Runnable add = () -> {
            try {
                SyntaxEditor.parser(workbench).parseNames(typed.getText()).stream()
                        .map(name -> name.getIRI().toString()).filter(iri -> !iris.contains(iri))
                        .forEach(iris::addElement);
                typed.setText("");
                advice.setText(" ");
            } catch (SyntaxFailure e) {
                advice.setText("The ontology has no name “" + e.found + "”. Put a label with spaces in 'quotes'.");
            }
        };
        typed.addActionListener(event -> add.run());
        JPanel entry = Look.labelled("Names, with commas", typed);
        Runnable remove = () -> list.getSelectedValuesList().forEach(iris::removeElement);
        entry.add(Look.grid(2, Look.button("Add", null, add), Look.button("Remove", "The selected names", remove)),
                BorderLayout.EAST);
        return Look.column(new JScrollPane(list), entry, advice);
    }
}
