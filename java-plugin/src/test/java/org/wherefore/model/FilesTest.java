package org.wherefore.model;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;
import org.wherefore.Fixtures;

/** Files of names and of missing entailments. */
public class FilesTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private final OWLOntology ontology = Fixtures.ontology("SubClassOf(:Café ObjectSomeValuesFrom(:r :B))"
            + " DataPropertyAssertion(:p :B \"1\") Declaration(Class(<urn:other#B>))");
    private final NameIndex index = new NameIndex(ontology, Fixtures::render);

    @Test
    public void aVocabularyComesBackWithPunsApart() throws IOException {
        Vocabulary saved = Vocabulary.ALL.with(List.of(Fixtures.FACTORY.getOWLClass(IRI.create("urn:t#B"))), false);
        VocabularyFile.save(file(), saved, index);
        assertEquals("USE_SIGNATURE TRUE CLASSES urn:other#B urn:t#Café OBJECT_PROPERTIES urn:t#p urn:t#r INDIVIDUALS"
                + " urn:t#B", String.join(" ", Files.readAllLines(file())));
        Vocabulary loaded = Vocabulary.NONE.with(VocabularyFile.load(file(), index).items, true);
        index.matches("").forEach(name -> assertEquals(saved.permits(name.entity), loaded.permits(name.entity)));
    }

    @Test
    public void eveesFilesOpenInAnyEncodingAndSayWhatIsLeftOut() throws IOException {
        String text = "USE_SIGNATURE\r\nTRUE\r\nCLASSES\r\nOWL_THING\r\nurn:t#Café\r\nurn:t#Gone\r\nINDIVIDUALS\r\n";
        for (byte[] bytes : List.of(text.getBytes("windows-1252"), text.getBytes("UTF-16"),
                ("\ufeff" + text).getBytes("UTF-8"))) {
            Loaded<OWLEntity> loaded = VocabularyFile.load(Files.write(file(), bytes), index);
            assertEquals("[<urn:t#Café>]", loaded.items.toString());
            assertEquals(Optional.of("Left out:\nline 6: urn:t#Gone is not in the ontology"), loaded.warning());
        }
    }

    @Test
    public void aPlainListHasLabelsAndIris() throws IOException {
        Loaded<OWLEntity> loaded = VocabularyFile.load(Files.writeString(file(), "# mine\n'Café'\n\n<urn:t#r>\nB"),
                index);
        assertEquals("[<urn:t#Café>, <urn:t#r>]", loaded.items.toString());
        assertTrue(loaded.warning().orElseThrow().contains("line 5: B names several things"));
        Files.writeString(file(), "Tea");
        assertThrows(IOException.class, () -> VocabularyFile.load(file(), index));
    }

    @Test
    public void questionsComeBack() throws IOException {
        List<OWLAxiom> questions = List.copyOf(new TreeSet<>(Fixtures.ontology(
                "SubClassOf(:B :Café) DataPropertyAssertion(:p :B \"\\\"x\"@en)").getLogicalAxioms()));
        QuestionFile.save(file(), questions);
        assertEquals(questions, QuestionFile.load(file(), ontology).items);
    }

    @Test
    public void rdfOpensWithoutItsImportsAndACutOffFileNamesItsLine() throws IOException {
        Path other = folder.newFile().toPath();
        QuestionFile.save(other, List.of(Fixtures.axiom("SubClassOf(:B :Café)")));
        String rdf = "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'"
                + " xmlns:owl='http://www.w3.org/2002/07/owl#'>\n"
                + "<owl:Ontology rdf:about='urn:q'><owl:imports rdf:resource='" + other.toUri() + "'/></owl:Ontology>\n"
                + "<owl:Class rdf:about='urn:t#B'><owl:disjointWith rdf:resource='urn:t#Café'/></owl:Class>\n";
        assertEquals(List.of(Fixtures.axiom("DisjointClasses(:B :Café)")),
                QuestionFile.load(Files.writeString(file(), rdf + "</rdf:RDF>"), ontology).items);
        assertEquals(0, QuestionFile.read(Files.readAllBytes(file()), file(), QuestionFile.PARSERS).getImports()
                .size());
        Files.writeString(file(), rdf);
        String message = assertThrows(IOException.class, () -> QuestionFile.load(file(), ontology)).getMessage();
        assertTrue(message, message.contains("line 3"));
    }

    private Path file() {
        return folder.getRoot().toPath().resolve("file.txt");
    }
}
