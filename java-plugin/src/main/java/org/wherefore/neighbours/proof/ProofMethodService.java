package org.wherefore.neighbours.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.liveontologies.protege.explanation.proof.service.ProofService;
import org.liveontologies.puli.DynamicProof;
import org.liveontologies.puli.Inference;
import org.liveontologies.puli.Inferences;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.wherefore.model.ProofMethod;
import org.wherefore.model.RuleExample;
import org.wherefore.settings.Settings;
import org.wherefore.ui.Workbench;

/** One of the library's proof methods. The extension's id says which. */
public final class ProofMethodService extends ProofService {
    @Override
    public void initialise() {
        // A failure here would disable every proof service, so all work waits for the first proof.
    }

    @Override
    public boolean hasProof(OWLAxiom entailment) {
        return entailment != null && entailment.isLogicalAxiom() && method().isPresent();
    }

    @Override
    public DynamicProof<Inference<? extends OWLAxiom>> getProof(OWLAxiom entailment) {
        return new LiveProof(Workbench.of(getEditorKit()), entailment, method().orElse(ProofMethod.AUTO));
    }

    @Override
    public Inference<? extends OWLAxiom> getExample(Inference<? extends OWLAxiom> inference) {
        if (inference.getPremises().isEmpty()) {
            return null;
        }
        List<OWLAxiom> axioms = new ArrayList<>(inference.getPremises());
        axioms.add(inference.getConclusion());
        List<OWLAxiom> example = RuleExample.of(axioms, getEditorKit().getOWLModelManager().getOWLDataFactory());
        int last = example.size() - 1;
        return Inferences.create(inference.getName(), example.get(last), example.subList(0, last));
    }

    @Override
    public void dispose() {
        // The plugin disposes of each proof.
    }

    /** Empty if the user has disabled it. */
    private Optional<ProofMethod> method() {
        return Settings.proofMethods().stream()
                .filter(method -> getPluginId().equals("org.wherefore.proof-" + method.libraryName())).findAny();
    }
}
