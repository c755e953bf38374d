package org.wherefore.peers.bench;

import static org.semanticweb.owl.explanation.impl.blackbox.InitialEntailmentCheckStrategy.PERFORM;

import java.util.Collection;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.semanticweb.HermiT.Configuration;
import org.semanticweb.HermiT.Reasoner;
import org.semanticweb.HermiT.ReasonerFactory;
import org.semanticweb.owl.explanation.api.Explanation;
import org.semanticweb.owl.explanation.api.ExplanationGenerator;
import org.semanticweb.owl.explanation.api.ExplanationProgressMonitor;
import org.semanticweb.owl.explanation.impl.blackbox.BlackBoxExplanationGenerator2;
import org.semanticweb.owl.explanation.impl.blackbox.DivideAndConquerContractionStrategy;
import org.semanticweb.owl.explanation.impl.blackbox.StructuralTypePriorityExpansionStrategy;
import org.semanticweb.owl.explanation.impl.blackbox.checker.SatisfiabilityEntailmentCheckerFactory;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.wherefore.peers.Owl;

/** HermiT, and owlexplanation over it in the configuration of Protégé's explanation workbench. */
final class HermitEngine extends ReasonerFactory implements Engine, ExplanationProgressMonitor<OWLAxiom> {
    private final OWLOntology ontology;
    private OWLReasoner whole;
    /** The reasoner that was made last; owlexplanation makes one for each test. */
    private volatile OWLReasoner running;
    private ExplanationGenerator<OWLAxiom> generator;
    private BooleanSupplier late;
    private Consumer<Collection<OWLAxiom>> found;

    HermitEngine(OWLOntology ontology) {
        this.ontology = ontology;
    }

    @Override
    protected OWLReasoner createHermiTOWLReasoner(Configuration configuration, OWLOntology axioms) {
        configuration.ignoreUnsupportedDatatypes = true;
        // A time-out of HermiT's own starts a timer thread for each reasoner.
        configuration.individualTaskTimeout = -1;
        running = new Reasoner(configuration, axioms);
        return running;
    }

    @Override
    public OWLReasoner reasoner() {
        if (whole == null) {
            whole = createReasoner(ontology);
        }
        return whole;
    }

    @Override
    public void justify(OWLAxiom question, int max, BooleanSupplier isLate, Consumer<Collection<OWLAxiom>> listener) {
        late = isLate;
        found = listener;
        if (generator == null) {
            Set<OWLAxiom> axioms = ontology.logicalAxioms()
                    .map(axiom -> axiom.<OWLAxiom>getAxiomWithoutAnnotations()).collect(Collectors.toSet());
            // The factories of ExplanationManager leave the expansion strategy half set up.
            generator = new BlackBoxExplanationGenerator2<>(axioms,
                    new SatisfiabilityEntailmentCheckerFactory(this, Owl::lightManager),
                    new StructuralTypePriorityExpansionStrategy<>(PERFORM, Owl::lightManager),
                    new DivideAndConquerContractionStrategy<>(), this, Owl::lightManager);
        }
        generator.getExplanations(question, max);
    }

    @Override
    public void foundExplanation(
            ExplanationGenerator<OWLAxiom> source, Explanation<OWLAxiom> explanation, Set<Explanation<OWLAxiom>> all) {
        // A search that was cancelled may stop before its set is minimal.
        if (!isCancelled()) {
            found.accept(explanation.getAxioms());
        }
    }

    @Override
    public boolean isCancelled() {
        return late.getAsBoolean();
    }

    @Override
    public void interrupt() {
        if (running != null) {
            running.interrupt();
        }
    }

    @Override
    public void dispose() {
        if (whole != null) {
            whole.dispose();
        }
    }
}
