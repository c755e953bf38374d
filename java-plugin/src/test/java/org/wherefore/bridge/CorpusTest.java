package org.wherefore.bridge;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.Test;
import org.semanticweb.owlapi.functional.renderer.FunctionalSyntaxObjectRenderer;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLNaryBooleanClassExpression;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.oboformat.OBOFormatOWLAPIParserFactory;
import org.semanticweb.owlapi.util.DefaultPrefixManager;
import org.wherefore.Fixtures;
import org.wherefore.model.QuestionFile;

/**
 * The library holds just the logical axioms that the OWL API has read from each ontology of the corpus. They cross in
 * the bridge's encoding, and are then named in the text of the OWL API's own writer, which shares no code with that.
 */
public class CorpusTest {
    private static final Path CORPUS = Path.of("../shared/corpus");
    private static final long LARGEST = Long.getLong("wherefore.test.largest");

    @Test
    public void theSameAxiomsArrive() throws IOException {
        if (!Files.isDirectory(CORPUS)) {
            System.out.println("Skipped CorpusTest: " + CORPUS + " is absent");
        }
        assumeTrue(Files.isDirectory(CORPUS));
        List<Path> files;
        try (Stream<Path> paths = Files.walk(CORPUS.toRealPath())) {
            files = paths.filter(path -> path.toString().matches(".*\\.(owl|owx|ofn|omn|obo|rdf|ttl|xml)(\\.gz)?"))
                    .filter(path -> !path.toString().matches(".*(catalog-v001.xml|all.rdf.gz|direct.rdf.gz)"))
                    .filter(path -> Files.isRegularFile(path) && path.toFile().length() <= LARGEST).sorted()
                    .collect(Collectors.toList());
        }
        List<String> faults = new ArrayList<>();
        int read = 0;
        long axioms = 0;
        for (Path file : files) {
            Optional<OWLOntology> ontology = read(file);
            try {
                axioms += ontology.map(CorpusTest::compare).orElse(0);
                read += ontology.isPresent() ? 1 : 0;
            } catch (WhereforeException | AssertionError e) {
                faults.add(file.getFileName() + ": " + e.getMessage());
            }
        }
        System.out.printf("Bridge: %d axioms of %d files arrive; the OWL API refuses %d other files%n", axioms, read,
                files.size() - read - faults.size());
        assertEquals("", String.join("\n", faults));
        assertTrue(read > files.size() * 9 / 10);
    }

    /** The library refuses to leave out an axiom that it does not have. So it has them all; and it has no more. */
    private static int compare(OWLOntology ontology) {
        StringWriter text = new StringWriter();
        FunctionalSyntaxObjectRenderer writer = new FunctionalSyntaxObjectRenderer(ontology, text);
        DefaultPrefixManager noPrefixes = new DefaultPrefixManager();
        noPrefixes.clear();
        writer.setPrefixManager(noPrefixes);
        Set<String> texts = new HashSet<>();
        for (OWLAxiom axiom : ontology.getLogicalAxioms()) {
            text.getBuffer().setLength(0);
            axiom.getAxiomWithoutAnnotations().accept(writer);
            // That writer leaves out what has a single operand, and the OWL API's other one does not.
            boolean simplified = text.getBuffer().length() == 0 || axiom.getNestedClassExpressions().stream()
                    .anyMatch(type -> type instanceof OWLNaryBooleanClassExpression && Terms.parts(type).size() < 2);
            texts.add((simplified ? axiom.getAxiomWithoutAnnotations() : text).toString());
        }
        NativeLibrary.load();
        try (Mirror mirror = new Mirror(List.of(ontology), name -> null)) {
            Query query = new Query(Fixtures.DEAF);
            query.run(mirror.handle(), Native.json(Map.of("command", "info", "without", texts)));
            assertTrue("the library has more axioms", query.answer().join().logicalAxioms <= texts.size());
        }
        return texts.size();
    }

    private static Optional<OWLOntology> read(Path file) {
        try (InputStream raw = Files.newInputStream(file)) {
            byte[] content = (file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw).readAllBytes();
            return Optional.of(file.toString().contains(".obo")
                    ? QuestionFile.read(content, file, List.of(new OBOFormatOWLAPIParserFactory()))
                    : QuestionFile.read(content, file, QuestionFile.PARSERS));
        } catch (IOException | AssertionError refusal) {
            return Optional.empty();
        }
    }
}
