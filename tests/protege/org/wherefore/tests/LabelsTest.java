package org.wherefore.tests;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.Test;
import org.semanticweb.owlapi.model.AddAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;

/** A label that looks like markup stays text in every view, and a very deep axiom does no harm. */
public class LabelsTest extends InProtege {
    private static final String MARKUP = "<html><b>";

    @Test
    public void noViewReadsALabelAsHtml() throws IOException {
        open(PIZZA);
        add(subClassOf("Calabrese", "owl:Nothing"));
        OWLAxiom inferred = subClassOf("Margherita", "CheesyPizza");
        OWLClass spicy = type("SpicyPizza");
        generate(SPICY, "Counterexample and hypotheses").press("Add");
        Screen.run(() -> manager.applyChanges(manager.getActiveOntology().getSignature().stream()
                .filter(name -> !name.isBuiltIn()).map(name -> new AddAxiom(manager.getActiveOntology(),
                        factory.getOWLAnnotationAssertionAxiom(factory.getRDFSLabel(), name.getIRI(),
                                factory.getOWLLiteral(MARKUP + name.getIRI().getShortForm()))))
                .collect(Collectors.toList())));
        check(window.shows("The picture is", "Hypothesis 1").viewAround("Generate")).photograph("markup");
        window.press("Reset");
        check(vocabulary(window, "All names").write("Search", "Topping").shows("Permitted (12)")).press("Close");

        Screen dialog = check(why(inferred).shows("asserted"));
        check(dialog.press("Text")).press("Known names…");
        check(Screen.dialog("Known names")).press(MARKUP + "Pizza").press("OK");
        check(dialog.openTab("Justifications").shows("There are no others."));
        closeDialogs();
        check(preferences("Proofs (Wherefore)")).press("Cancel");

        menu("Tools", "Diagnose ontology…");
        check(Screen.dialog("Diagnosis").shows("root cause", "asserted"));
        classMenu(Screen.get(() -> manager.getRendering(spicy)), "Say it in my vocabulary…");
        check(Screen.dialog("Say it").shows("Definition 1"));
    }

    @Test
    public void aDeepAxiomIsAnsweredAndADeeperTextIsRefused() throws IOException {
        int depth = 120;
        String deep = "ObjectSomeValuesFrom(:r ".repeat(depth) + ":B" + ")".repeat(depth);
        openAxioms("SubClassOf(:A " + deep + ") SubClassOf(" + deep + " :C)");
        why(subClassOf("A", "C")).shows("This follows.", "asserted", "r some (r some");
        type("Missing entailment", "A SubClassOf " + "not (".repeat(1000) + "B" + ")".repeat(1000));
        window.shows("nested up to 300 deep");
        type("Missing entailment", "");
    }

    private static Screen check(Screen screen) {
        assertEquals(List.of(), screen.html(MARKUP));
        return screen;
    }
}
