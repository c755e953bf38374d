package org.wherefore.model;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParserFactory;
import org.semanticweb.owlapi.io.OWLParserException;
import org.semanticweb.owlapi.io.OWLParserFactory;
import org.semanticweb.owlapi.io.StreamDocumentSource;
import org.semanticweb.owlapi.io.UnparsableOntologyException;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxOntologyParserFactory;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.MissingImportHandlingStrategy;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLogicalAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyIRIMapper;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.owlxml.parser.OWLXMLParserFactory;
import org.semanticweb.owlapi.rdf.rdfxml.parser.RDFXMLParserFactory;
import org.semanticweb.owlapi.rdf.turtle.parser.TurtleOntologyParserFactory;
import org.wherefore.bridge.OfnWriter;

/** A list of missing entailments as an OWL file. */
public final class QuestionFile {
    /** None of these fetches anything, as the one for JSON-LD would. */
    public static final List<OWLParserFactory> PARSERS = List.of(new RDFXMLParserFactory(), new OWLXMLParserFactory(),
            new OWLFunctionalSyntaxOWLParserFactory(), new TurtleOntologyParserFactory(),
            new ManchesterOWLSyntaxOntologyParserFactory());

    private QuestionFile() {
    }

    /** Writes functional syntax. */
    public static void save(Path file, List<OWLAxiom> questions) throws IOException {
        Stream<String> declarations = questions.stream().flatMap(question -> question.getSignature().stream())
                .filter(name -> !name.isBuiltIn()).distinct().sorted()
                .map(name -> "Declaration(" + name.getEntityType().getName() + "(" + OfnWriter.write(name) + "))");
        UserFiles.write(file, Stream.concat(declarations, questions.stream().map(OfnWriter::write))
                .collect(Collectors.joining("\n", "Ontology(\n", "\n)\n")).getBytes(StandardCharsets.UTF_8));
    }

    /** The logical axioms of a file whose names are all in an ontology or its imports. */
    public static Loaded<OWLAxiom> load(Path file, OWLOntology ontology) throws IOException {
        Set<OWLLogicalAxiom> axioms = new TreeSet<>(read(UserFiles.read(file), file, PARSERS).getLogicalAxioms());
        if (axioms.isEmpty()) {
            throw new IOException(file + " has no logical axiom.");
        }
        Loaded<OWLAxiom> loaded = new Loaded<>();
        for (OWLAxiom axiom : axioms) {
            stranger(axiom, ontology).ifPresentOrElse(
                    name -> loaded.leftOut.add("an axiom with " + name.getIRI() + ", which is not in the ontology"),
                    () -> loaded.items.add(axiom.getAxiomWithoutAnnotations()));
        }
        return loaded;
    }

    /** A name of an axiom that an ontology and its imports do not have. */
    public static Optional<OWLEntity> stranger(OWLAxiom axiom, OWLOntology ontology) {
        return axiom.getSignature().stream().filter(name -> NameIndex.KINDS.contains(name.getEntityType()))
                .filter(name -> !name.isBuiltIn() && !ontology.containsEntityInSignature(name, Imports.INCLUDED))
                .findFirst();
    }

    /** Reads one document without its imports. */
    public static OWLOntology read(byte[] content, Path file, List<OWLParserFactory> parsers) throws IOException {
        OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
        manager.getOntologyParsers().set(parsers);
        // No file is a folder, so no import is found.
        OWLOntologyIRIMapper nowhere = iri -> IRI.create(file.resolve("import").toUri());
        manager.getIRIMappers().set(nowhere);
        try {
            return manager.loadOntologyFromOntologyDocument(
                    new StreamDocumentSource(new ByteArrayInputStream(content), IRI.create(file.toUri()), null, null),
                    new OWLOntologyLoaderConfiguration()
                            .setMissingImportHandlingStrategy(MissingImportHandlingStrategy.SILENT));
        } catch (UnparsableOntologyException e) {
            int line = e.getExceptions().values().stream().mapToInt(OWLParserException::getLineNumber).max().orElse(0);
            throw new IOException(file + " is not OWL in RDF/XML, OWL/XML, Turtle, functional or Manchester syntax."
                    + (line > 1 ? " Reading stopped at line " + line + "." : ""), e);
        } catch (OWLOntologyCreationException | RuntimeException e) {
            throw new IOException(file + " could not be read: " + e.getMessage(), e);
        }
    }
}
