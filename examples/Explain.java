import java.io.File;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.wherefore.api.Explainer;
import org.wherefore.api.Explanation;
import org.wherefore.api.Verdict;

/**
 * Uses the Java API: explains whether one class of an ontology is a subclass of another. It exits with 3 if the verdict
 * is unknown. docs/java-api.md says how to run it.
 */
public final class Explain {
    private Explain() {
    }

    public static void main(String[] arguments) throws OWLOntologyCreationException {
        if (arguments.length != 3) {
            System.err.println("Usage: Explain FILE SUBCLASS-IRI SUPERCLASS-IRI");
            System.exit(2);
        }
        OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
        OWLOntology ontology = manager.loadOntologyFromOntologyDocument(new File(arguments[0]));
        OWLDataFactory factory = manager.getOWLDataFactory();
        OWLAxiom question = factory.getOWLSubClassOfAxiom(factory.getOWLClass(IRI.create(arguments[1])),
                factory.getOWLClass(IRI.create(arguments[2])));

        Explanation explanation;
        try (Explainer explainer = Explainer.open(ontology)) {
            explanation = explainer.ask(question);
        }
        System.out.println(explanation.toMarkdown());
        System.exit(explanation.getVerdict() == Verdict.UNKNOWN ? 3 : 0);
    }
}
