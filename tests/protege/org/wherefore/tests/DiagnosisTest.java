package org.wherefore.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import javax.swing.SwingUtilities;
import org.junit.Before;
import org.junit.Test;
import org.protege.editor.owl.ui.explanation.io.InconsistentOntologyManager;
import org.semanticweb.owlapi.model.IRI;

/** The diagnosis, from the menu and from Protégé's help for inconsistent ontologies. */
public class DiagnosisTest extends InProtege {
    @Before
    public void openMenu() throws IOException {
        open("examples/broken-menu.ofn");
    }

    @Test
    public void rootCausesComeFirstAndGoWithTheirRepair() {
        menu("Tools", "Diagnose ontology…");
        Screen dialog = Screen.dialog("Diagnosis").shows("4 unsatisfiable classes, with 2 root causes");
        List<String> problems = dialog.items("Problems");
        assertEquals(Set.of("Sundae  (root cause)", "GreekSalad  (root cause)"), Set.copyOf(problems.subList(0, 2)));
        assertTrue(problems.contains("BananaSplit  (because of Sundae)"));
        dialog.select("Problems", "Sundae").shows("Sundae SubClassOf owl:Nothing", "asserted").photograph("diagnosis");
        dialog.openTab("Suspect axioms").shows("hasTopping Domain Pizza", "in 3 errors; removing it fixes 3");
        dialog.photograph("suspects");

        dialog.openTab("Problems").openTab("Repairs").shows("There are no others.").press("Remove from ontology");
        dialog.shows("1 unsatisfiable class, with 1 root cause");
    }

    @Test
    public void protegeOffersItForAnInconsistentOntology() {
        add(factory.getOWLClassAssertionAxiom(type("BananaSplit"),
                factory.getOWLNamedIndividual(IRI.create("http://example.org/broken-menu#order1"))));
        SwingUtilities.invokeLater(() -> InconsistentOntologyManager.get(manager).explain());
        Screen.dialog("Help for inconsistent ontologies").press("Explain");
        Screen.dialog("Diagnosis").shows("The ontology is inconsistent.").openTab("Justifications")
                .shows("order1 Type BananaSplit", "1 justification.").photograph("inconsistent");
    }
}
