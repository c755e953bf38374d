package org.wherefore.peers.bench;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.liveontologies.puli.Inference;
import org.liveontologies.puli.pinpointing.MinimalSubsetEnumerators;
import org.semanticweb.elk.exceptions.ElkException;
import org.semanticweb.elk.owl.interfaces.ElkAxiom;
import org.semanticweb.elk.owlapi.ElkReasoner;
import org.semanticweb.elk.owlapi.ElkReasonerFactory;
import org.semanticweb.elk.owlapi.wrapper.ElkObjectWrap;
import org.semanticweb.elk.owlapi.wrapper.OwlConverter;
import org.semanticweb.elk.proofs.InternalJustifier;
import org.semanticweb.elk.proofs.InternalProof;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/** ELK with PULi's resolution method, on ELK's own inferences, which saves converting them to OWL axioms. */
final class ElkEngine implements Engine {
    private final ElkReasoner reasoner;

    ElkEngine(OWLOntology ontology) {
        // Incremental mode stays on: without it ELK saturates the ontology again for every question.
        reasoner = new ElkReasonerFactory().createReasoner(ontology);
    }

    @Override
    public void prepare() {
        reasoner.precomputeInferences(InferenceType.CLASS_HIERARCHY);
    }

    @Override
    public OWLReasoner reasoner() {
        return reasoner;
    }

    @Override
    public void justify(OWLAxiom question, int max, BooleanSupplier late, Consumer<Collection<OWLAxiom>> found)
            throws ElkException {
        ElkAxiom goal = OwlConverter.getInstance().convert(question);
        AtomicInteger count = new AtomicInteger();
        MinimalSubsetEnumerators.<Object, Inference<Object>, ElkAxiom>enumerateJustifications(
                goal, new InternalProof(reasoner.getInternalReasoner(), goal), new InternalJustifier(),
                () -> count.get() >= max || late.getAsBoolean(), justification -> {
                    List<OWLAxiom> axioms = new ArrayList<>();
                    justification.forEach(axiom -> axioms.add((OWLAxiom) ((ElkObjectWrap<?>) axiom).getOwlObject()));
                    count.incrementAndGet();
                    found.accept(axioms);
                });
    }

    /** PULi polls the deadline. An interrupt that ELK does not consume would hit the next question. */
    @Override
    public void interrupt() { }

    @Override
    public void dispose() {
        reasoner.dispose();
    }
}
