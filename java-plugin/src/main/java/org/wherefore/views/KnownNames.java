package org.wherefore.views;

import java.awt.Component;
import java.awt.Dimension;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLEntity;
import org.wherefore.bridge.Answer;
import org.wherefore.model.ProofTree;
import org.wherefore.settings.Settings;
import org.wherefore.ui.Look;
import org.wherefore.ui.Workbench;

/** Lets the user tick the names of a proof that need no explaining. */
final class KnownNames {
    private KnownNames() {
    }

    /** Offers the names of a proof, which may be null, and those that are known. It tells whether any changed. */
    static boolean edit(Component owner, Workbench workbench, Answer.Proof proof) {
        Set<String> before = Settings.KNOWN.get();
        Set<OWLEntity> names = new TreeSet<>(Comparator.comparing(workbench::name, String.CASE_INSENSITIVE_ORDER)
                .thenComparing(OWLEntity::getIRI));
        names.addAll(workbench.knownNames());
        if (proof != null) {
            ProofTree.iris(proof).forEach(iri -> names.addAll(workbench.entities(IRI.create(iri))));
        }
        names.removeIf(OWLEntity::isBuiltIn);

        Set<String> after = new TreeSet<>(before);
        Box boxes = Box.createVerticalBox();
        for (OWLEntity name : names) {
            String iri = name.getIRI().toString();
            JCheckBox box = Look.plain(new JCheckBox());
            box.setText(workbench.name(name));
            box.setSelected(before.contains(iri));
            box.addActionListener(event -> {
                after.remove(iri);
                if (box.isSelected()) {
                    after.add(iri);
                }
            });
            boxes.add(box);
        }
        JScrollPane list = new JScrollPane(boxes);
        list.getVerticalScrollBar().setUnitIncrement(workbench.lineHeight());
        list.setPreferredSize(new Dimension(24 * workbench.lineHeight(), 18 * workbench.lineHeight()));
        Object[] message = {"A step with only known names is not explained further.", list};
        if (JOptionPane.showConfirmDialog(owner, message, "Known names", JOptionPane.OK_CANCEL_OPTION,
                JOptionPane.PLAIN_MESSAGE) != JOptionPane.OK_OPTION || after.equals(before)) {
            return false;
        }
        Settings.KNOWN.set(after);
        return true;
    }
}
