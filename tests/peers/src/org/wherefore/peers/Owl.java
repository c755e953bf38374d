package org.wherefore.peers;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.StreamDocumentSource;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.MissingImportHandlingStrategy;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.OntologyConfigurator;
import uk.ac.manchester.cs.owl.owlapi.OWLDataFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyManagerImpl;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NoOpReadWriteLock;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NonConcurrentOWLOntologyBuilder;

/** Reads axioms and ontologies with the OWL API, which never follows an import. */
public final class Owl {
    private static final OWLDataFactoryImpl FACTORY = new OWLDataFactoryImpl();
    private static final OWLOntologyLoaderConfiguration LOADING = new OWLOntologyLoaderConfiguration()
            .setLoadAnnotationAxioms(false)
            .setMissingImportHandlingStrategy(MissingImportHandlingStrategy.SILENT);

    private Owl() { }

    /** A manager without locks or parsers. It costs microseconds, where the stock one costs milliseconds. */
    public static OWLOntologyManager lightManager() {
        OWLOntologyManager manager = new OWLOntologyManagerImpl(FACTORY, new NoOpReadWriteLock());
        manager.getOntologyFactories().add(new OWLOntologyFactoryImpl(new NonConcurrentOWLOntologyBuilder()));
        manager.setOntologyConfigurator(new OntologyConfigurator().withRemapAllAnonymousIndividualsIds(false));
        return manager;
    }

    public static OWLOntology emptyOntology() {
        try {
            return lightManager().createOntology();
        } catch (OWLOntologyCreationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Reads a document in functional syntax. */
    public static OWLOntology parse(String document) {
        OWLOntology ontology = emptyOntology();
        new OWLFunctionalSyntaxOWLParser().parse(new StringDocumentSource(document), ontology, LOADING);
        return ontology;
    }

    /** Whether the OWL API put a name of its own in place of something that it could not read. */
    public static boolean hasErrorName(OWLAxiom axiom) {
        return axiom.signature().anyMatch(name -> name.getIRI().getNamespace().endsWith("owlapi/error#"));
    }

    /** Reads one axiom in functional syntax. */
    public static OWLAxiom axiom(String text) {
        return parse("Ontology(" + text + ")").axioms().findAny().orElseThrow();
    }

    /** Reads a file, gzipped or not, without its annotation axioms. */
    public static OWLOntology load(Path file) throws IOException, OWLOntologyCreationException {
        OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
        manager.getIRIMappers().set(iri -> IRI.create(file.resolve("no-imports").toUri()));
        try (InputStream raw = Files.newInputStream(file)) {
            boolean zipped = file.toString().endsWith(".gz");
            InputStream in = new BufferedInputStream(zipped ? new GZIPInputStream(raw, 1 << 16) : raw);
            // Left to guess, the OWL API tries RDF/XML first.
            in.mark(1 << 12);
            boolean isOwlXml = new String(in.readNBytes(1 << 12), StandardCharsets.UTF_8).contains("<Ontology ");
            in.reset();
            OWLDocumentFormat format = isOwlXml ? new OWLXMLDocumentFormat() : null;
            return manager.loadOntologyFromOntologyDocument(
                    new StreamDocumentSource(in, IRI.create(file.toUri()), format, null), LOADING);
        }
    }
}
