package org.wherefore.loader;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.io.OWLParserFactory;
import org.semanticweb.owlapi.io.StreamDocumentSource;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.MissingImportHandlingStrategy;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyIRIMapper;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.parameters.Imports;

/** Reads logical axioms with the OWL API, from this machine only, as texts that can be compared. */
final class OwlApiReader {
    private static final Pattern CATALOG_ENTRY = Pattern.compile("<uri [^>]*name=\"([^\"]*)\"[^>]* uri=\"([^\"]*)\"");
    private static final Pattern NODE_ID = Pattern.compile("(?<=[ (])_:[^ )]+");

    private OwlApiReader() {
    }

    /** The axioms of a file and of the imports that a catalog names or that lie beside it. */
    static Set<String> ofFile(Path file, Optional<Path> catalog) throws IOException, OWLOntologyCreationException {
        OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
        Map<String, Path> entries = catalog.isPresent() ? entries(catalog.get()) : Map.of();
        // Every import is mapped to a file, if need be one that does not exist, so that none is downloaded.
        OWLOntologyIRIMapper mapper = iri -> IRI.create(
            entries.getOrDefault(iri.toString(), file.resolveSibling(iri.getShortForm() + ".rdf")).toFile());
        manager.getIRIMappers().set(mapper);
        // Rio's other parsers take any XML or text for RDF, and its JSON-LD parser downloads contexts.
        List<OWLParserFactory> parsers = new ArrayList<>();
        manager.getOntologyParsers().forEach(parsers::add);
        parsers.removeIf(parser -> parser.getClass().getName().matches(".*\\.Rio(?!Turtle).*"));
        manager.getOntologyParsers().set(parsers);
        OWLOntologyLoaderConfiguration configuration = new OWLOntologyLoaderConfiguration()
            .setMissingImportHandlingStrategy(MissingImportHandlingStrategy.SILENT);
        try (InputStream text = open(file)) {
            StreamDocumentSource source = new StreamDocumentSource(text, IRI.create(file.toFile()), null, null);
            return texts(manager.loadOntologyFromOntologyDocument(source, configuration));
        }
    }

    /** Axioms in functional syntax, after whatever the OWL API does to the axioms that it reads. */
    static Set<String> ofAxioms(CharSequence axioms) throws OWLOntologyCreationException {
        StringDocumentSource source = new StringDocumentSource(
            "Ontology(" + axioms + ")", IRI.create("urn:axioms"), new FunctionalSyntaxDocumentFormat(), null);
        return texts(OWLManager.createOWLOntologyManager().loadOntologyFromOntologyDocument(source));
    }

    private static InputStream open(Path file) throws IOException {
        InputStream bytes = Files.newInputStream(file);
        return file.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes;
    }

    /** Node ids are arbitrary, so all anonymous individuals are written alike. */
    private static Set<String> texts(OWLOntology ontology) {
        return ontology.logicalAxioms(Imports.INCLUDED)
            .map(OwlApiReader::text)
            .map(text -> text.contains("_:") ? NODE_ID.matcher(text).replaceAll("_:x") : text)
            .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String text(OWLAxiom axiom) {
        if (axiom instanceof OWLInverseObjectPropertiesAxiom) {
            return "InverseObjectProperties" + ((OWLInverseObjectPropertiesAxiom) axiom).properties()
                .map(Object::toString).sorted().collect(Collectors.joining(" ", "(", ")"));
        }
        return axiom.<OWLAxiom>getAxiomWithoutAnnotations().toString();
    }

    private static Map<String, Path> entries(Path file) throws IOException {
        Map<String, Path> entries = new HashMap<>();
        Matcher entry = CATALOG_ENTRY.matcher(Files.readString(file));
        while (entry.find()) {
            entries.put(entry.group(1), file.resolveSibling(entry.group(2)));
        }
        return entries;
    }
}
