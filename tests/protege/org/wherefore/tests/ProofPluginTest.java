package org.wherefore.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JList;
import org.junit.Test;
import org.liveontologies.protege.explanation.proof.service.ProofPlugin;
import org.liveontologies.protege.explanation.proof.service.ProofPluginLoader;
import org.liveontologies.protege.explanation.proof.service.ProofService;
import org.liveontologies.puli.DynamicProof;
import org.liveontologies.puli.Inference;
import org.liveontologies.puli.Proofs;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Our proofs in the proof-explanation plugin. */
public class ProofPluginTest extends InProtege {
    private static final String OURS = "Wherefore: proof, justifications and repairs";

    @Test
    public void itsDialogShowsOurProofAndFollowsEdits() throws IOException {
        open(PIZZA);
        Screen dialog = why(subClassOf("SpicyAmerican", "SpicyPizza"));
        select(dialog, "Proofs");
        select(dialog, "Wherefore: EL calculus");
        add(subClassOf("JalapenoTopping", "SpicyTopping"));
        JList<?> tree = Screen.await("the tree", () -> dialog.all(JList.class).findAny());
        // The plugin folds its tree whenever the proof changes.
        for (int tries = 0; tries < 50 && Screen.get(() -> rows(dialog)) <= 3; tries++) {
            Screen.click(tree, 10, Screen.get(() -> tree.getCellBounds(0, 0)).height + 10);
        }
        assertTrue("an inference with premises shows", Screen.get(() -> rows(dialog)) > 3);
        dialog.photograph("proof-plugin");
        select(dialog, OURS);
        dialog.shows("asserted").photograph("high-dpi-proof");
        closeDialogs();
        generate("Margherita SubClassOf SpicyPizza", "Counterexample").shows("The picture is").photograph("high-dpi");
    }

    @Test
    public void everyMethodProvesFromStatedAxiomsAndHasExamples() throws Exception {
        open(PIZZA);
        OWLAxiom question = subClassOf("Calabrese", "MeatyPizza");
        assertEquals(8, services().size());
        for (ProofService service : services()) {
            DynamicProof<Inference<? extends OWLAxiom>> proof = Screen.get(() -> service.getProof(question));
            Screen.until(service.getName(), () -> !root(proof, question).getPremises().isEmpty());
            assertTrue(service.getName(), Proofs.isDerivable(Proofs.removeAssertedInferences(proof,
                    Set.<OWLAxiom>copyOf(manager.getActiveOntology().getAxioms())), question));
            Inference<? extends OWLAxiom> example = service.getExample(root(proof, question));
            assertEquals(root(proof, question).getPremises().size(), example.getPremises().size());
            assertTrue(Screen.get(() -> manager.getRendering(example.getConclusion())).matches(". SubClassOf ."));
            Screen.run(proof::dispose);
        }
    }

    @Test
    public void disposingOfAProofEndsItsSearch() throws Exception {
        open(hardOntology());
        // Only the cancel can free the session for the next question.
        storedSettings().putInt("time-limit-seconds", 3600);
        OWLAxiom hard = subClassOf("Loft", "owl:Nothing");
        ProofService service = services().stream().filter(found -> found.getName().contains("readable")).findAny()
                .get();
        DynamicProof<Inference<? extends OWLAxiom>> proof = Screen.get(() -> service.getProof(hard));
        assertTrue(root(proof, hard).getName().contains("looking for a proof"));
        generate(SPICY, "Counterexample").shows("Waiting for an earlier question");
        Screen.run(proof::dispose);
        window.shows("This does not follow.");
    }

    @Test
    public void bothPanelsOfProofsAreThereAndADisabledMethodGoes() throws Exception {
        open(PIZZA);
        Screen dialog = preferences("Proofs (Wherefore)").openTab("Proofs").openTab("Wherefore").press("Detailed");
        dialog.photograph("proof-plugin-preferences");
        dialog.press("OK");
        OWLAxiom question = subClassOf("Calabrese", "MeatyPizza");
        List<ProofService> services = services();
        Screen.until("one method fewer",
                () -> services.stream().filter(service -> service.hasProof(question)).count() == 7);
    }

    private List<ProofService> services() throws Exception {
        List<ProofService> services = new ArrayList<>();
        for (ProofPlugin plugin : new ProofPluginLoader(kit).getPlugins()) {
            services.add(plugin.newInstance());
        }
        return services;
    }

    private static Inference<? extends OWLAxiom> root(DynamicProof<Inference<? extends OWLAxiom>> proof, OWLAxiom of) {
        return proof.getInferences(of).iterator().next();
    }

    private static int rows(Screen dialog) {
        return dialog.all(JList.class).mapToInt(list -> list.getModel().getSize()).sum();
    }

    /** The neighbour's choosers have no names. */
    private static void select(Screen dialog, String entry) {
        Screen.await(entry, () -> dialog.all(JComboBox.class).flatMap(chooser -> IntStream
                .range(0, chooser.getItemCount()).filter(row -> chooser.getItemAt(row).toString().equals(entry))
                .mapToObj(row -> (Runnable) () -> chooser.setSelectedIndex(row))).findAny().map(choose -> {
                    choose.run();
                    return true;
                }));
    }
}
