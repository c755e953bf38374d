package org.wherefore.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.JList;
import javax.swing.JPanel;
import org.junit.Before;
import org.junit.Test;
import org.protege.editor.owl.model.inference.ReasonerStatus;
import org.protege.editor.owl.ui.frame.OWLFrameSectionRow;
import org.protege.editor.owl.ui.framelist.OWLFrameList;
import org.semanticweb.owlapi.model.AddImport;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.SWRLVariable;

/** The "?" button. */
public class WhyTest extends InProtege {
    @Before
    public void openPizza() throws IOException {
        open(PIZZA);
    }

    @Test
    public void theButtonOfAnInferredRowShowsProofAndJustifications() {
        startHermit();
        OWLClass calabrese = type("Calabrese");
        window.openTab("Entities");
        Screen.run(() -> kit.getOWLWorkspace().getOWLSelectionModel().setSelectedEntity(calabrese));
        Screen.until("HermiT", () -> manager.getOWLReasonerManager().getReasonerStatus() == ReasonerStatus.INITIALIZED);
        pressQuestionMark(subClassOf("Calabrese", "MeatyPizza"));
        stopHermit();

        Screen dialog = Screen.dialog("Explanation for Calabrese SubClassOf MeatyPizza");
        dialog.shows("This follows.", "asserted").photograph("proof");
        dialog.press("Expand all")
                .shows("Calabrese SubClassOf hasTopping some NdujaTopping", "NdujaTopping SubClassOf MeatTopping and");
        dialog.press("Explain each step in words").photograph("proof-in-words");
        dialog.press("Collapse all");
        assertFalse(dialog.text().contains("NdujaTopping SubClassOf MeatTopping and"));

        dialog.openTab("Justifications").shows("2 justifications. There are no others.", "incomplete-pizza",
                "hasTopping Domain Pizza", "Calabrese SubClassOf Pizza").photograph("justifications");
        JPanel partly = dialog.find(JPanel.class, "NdujaTopping SubClassOf MeatTopping and (hasSpiciness some Hot)");
        assertEquals("Not needed: hasSpiciness some Hot", partly.getToolTipText());
        dialog.press("Laconic")
                .shows("NdujaTopping SubClassOf MeatTopping\n", "from NdujaTopping SubClassOf MeatTopping and");
        dialog.photograph("laconic");
    }

    @Test
    public void aRepairIsOneStepOfUndo() {
        int before = axiomCount();
        add(subClassOf("Margherita", "CheesyPizza"));
        Screen dialog = why(subClassOf("Margherita", "CheesyPizza")).openTab("Repairs").shows("There are no others.");
        dialog.photograph("repairs");
        dialog.press("Remove from ontology").shows("This does not follow.");
        assertEquals("the asserted axiom and one of its other derivation", before - 1, axiomCount());
        undo();
        assertEquals(before + 1, axiomCount());
        dialog.shows("This follows.");
    }

    @Test
    public void anAssertedAxiomAndATautologySaySo() {
        why(subClassOf("Margherita", "Pizza")).shows("The ontology states this axiom.").openTab("Justifications")
                .shows("3 justifications.", "hasTopping Domain Pizza");
        closeDialogs();
        why(subClassOf("Pizza", "owl:Thing")).shows("This follows.", "tautology");
    }

    @Test
    public void anImportedAxiomIsMarked() {
        IRI iri = IRI.create("http://example.org/imported-menu");
        OWLAxiom axiom = subClassOf("Margherita", "SpicyAmerican");
        OWLOntology imported = Screen.get(() -> {
            OWLOntology created = manager.getOWLOntologyManager().createOntology(Set.of(axiom), iri);
            manager.applyChange(new AddImport(manager.getActiveOntology(), factory.getOWLImportsDeclaration(iri)));
            return created;
        });
        why(axiom).openTab("Repairs").shows("imported from imported-menu", "There are no others.")
                .press("Remove from ontology and imports").shows("This does not follow.");
        assertFalse(imported.containsAxiom(axiom));
    }

    @Test
    public void aRuleAnAnonymousIndividualAndADatatypeHaveAnAnswer() {
        SWRLVariable x = factory.getSWRLVariable(IRI.create("urn:swrl:var#x"));
        Map<String, OWLAxiom> axioms = Map.of(
                "Calabrese(?x) -> Food(?x)", factory.getSWRLRule(Set.of(factory.getSWRLClassAtom(type("Calabrese"), x)),
                        Set.of(factory.getSWRLClassAtom(type("Food"), x))),
                " Type Pizza", factory.getOWLClassAssertionAxiom(type("Pizza"), factory.getOWLAnonymousIndividual()),
                "Size EquivalentTo xsd:integer", factory.getOWLDatatypeDefinitionAxiom(
                        factory.getOWLDatatype(IRI.create("urn:test#Size")), factory.getIntegerOWLDatatype()));
        axioms.forEach((text, axiom) -> {
            add(axiom);
            why(axiom).shows(text, "This follows.", "The ontology states this axiom.")
                    .photograph("row-" + axiom.getAxiomType());
            closeDialogs();
            undo();
        });
    }

    @Test
    public void aNameLeadsToItsEntity() {
        OWLClass margherita = type("Margherita");
        Screen dialog = why(subClassOf("Margherita", "CheesyPizza")).shows("This follows.", "asserted");
        Screen.click(dialog.find(JPanel.class, "Margherita SubClassOf CheesyPizza"), 15, 8);
        Screen.until("the selection",
                () -> margherita.equals(kit.getOWLWorkspace().getOWLSelectionModel().getSelectedEntity()));
    }

    /** Clicks the "?" of a row. It is the first of the row's buttons, which stand at its right end. */
    private void pressQuestionMark(OWLAxiom axiom) {
        Map.Entry<JList<?>, Integer> row = Screen.await("the row of " + axiom, () -> window.all(OWLFrameList.class)
                .flatMap(list -> IntStream.range(0, list.getModel().getSize())
                        .mapToObj(index -> Map.<JList<?>, Integer>entry(list, index)))
                .filter(entry -> {
                    Object item = entry.getKey().getModel().getElementAt(entry.getValue());
                    return item instanceof OWLFrameSectionRow
                            && axiom.equals(((OWLFrameSectionRow<?, ?, ?>) item).getAxiom());
                }).findAny());
        Screen.run(() -> row.getKey().ensureIndexIsVisible(row.getValue()));
        window.photograph("inferred-row");
        Rectangle cell = Screen.get(() -> row.getKey().getCellBounds(row.getValue(), row.getValue()));
        Screen.click(row.getKey(), cell.x + cell.width - 30, cell.y + 10);
    }
}
