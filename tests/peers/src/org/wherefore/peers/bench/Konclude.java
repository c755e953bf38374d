package org.wherefore.peers.bench;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLException;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.wherefore.peers.Owl;

/** Classifies with Konclude, on all cores, from a copy in OWL/XML: it reads neither RDF nor gzip. */
final class Konclude {
    static final String COMMAND = "Konclude";

    private Konclude() { }

    static boolean isInstalled() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, COMMAND)));
    }

    static Run classify(Launcher launcher, QuestionSet set) throws IOException, InterruptedException, OWLException {
        Path input = launcher.folder.resolve("input.owl.xml");
        Path hierarchy = launcher.folder.resolve("hierarchy.owl.xml");
        try (OutputStream out = Files.newOutputStream(input)) {
            Owl.load(set.ontology).saveOntology(new OWLXMLDocumentFormat(), out);
        }
        Files.deleteIfExists(hierarchy);
        Run run = new Run(new Job("classify"));
        // With one worker it never finishes.
        String workers = String.valueOf(Math.max(2, Runtime.getRuntime().availableProcessors()));
        List<String> command =
                List.of(COMMAND, "classification", "-v", "-w", workers, "-i", "" + input, "-o", "" + hierarchy);
        int status = launcher.execute(run, command, Double.POSITIVE_INFINITY, new ArrayList<>());
        String log = Files.readString(launcher.output());
        Result result = new Result();
        result.job = run.job;
        result.complete = status == 0 && Files.exists(hierarchy);
        result.loadMs = milliseconds(log, "Ontology parsed");
        result.elapsedMs = result.complete ? milliseconds(log, "Finished [\\w ]+") : launcher.classifyTimeout * 1000;
        if (result.complete) {
            OWLOntology found = Owl.load(hierarchy);
            Stream<OWLSubClassOfAxiom> bothWays =
                    found.axioms(AxiomType.EQUIVALENT_CLASSES).flatMap(axiom -> axiom.asOWLSubClassOfAxioms().stream());
            result.subsumptions = Stream.concat(found.axioms(AxiomType.SUBCLASS_OF), bothWays)
                    .map(axiom -> Stream.of(axiom.getSubClass(), axiom.getSuperClass())
                            .map(named -> named.asOWLClass().toStringID()).toArray(String[]::new))
                    .toArray(String[][]::new);
        }
        run.results.add(result);
        return run;
    }

    /** The time that its log gives to some stages. */
    private static double milliseconds(String log, String stages) {
        Matcher stage = Pattern.compile(stages + " in (\\d+) ms").matcher(log);
        return stage.results().mapToDouble(match -> Double.parseDouble(match.group(1))).sum();
    }
}
