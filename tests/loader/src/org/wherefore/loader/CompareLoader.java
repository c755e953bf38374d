package org.wherefore.loader;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;

/**
 * Compares the logical axioms that Wherefore and the OWL API read from each ontology under a folder, as sets.
 *
 * <p>Arguments: the {@code axioms} example of wherefore-load, the table of known differences, the folder, and the
 * largest file size in bytes. It fails unless the differences are exactly those of the table.
 */
public final class CompareLoader {
    private static final Pattern ONTOLOGY =
        Pattern.compile(".*\\.(owl|owx|ofn|omn|obo|rdf|ttl|xml|justification)(\\.gz)?");
    /** Catalogs, the manifests of the W3C's tests, and results that are just "true" or "false". */
    private static final Pattern OTHER = Pattern.compile(".*(catalog-v001.xml|/all.rdf.gz|direct.rdf.gz|cons.dat/.*)");
    /** The OWL API holds this axiom with one operand, but parses it only with two, which it then merges. */
    private static final Pattern SINGLE = Pattern.compile("(?<=^DifferentIndividuals\\()<[^>]*>(?=\\))");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
    private static final int SHOWN = 4;

    private CompareLoader() {
    }

    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[2]);
        if (!Files.isDirectory(folder)) {
            System.out.println("Skipped: " + folder + " is absent.");
            return;
        }
        Map<String, String> known = new HashMap<>();
        for (String line : Files.readAllLines(Path.of(arguments[1]))) {
            String[] cells = line.split("\t");
            known.put(cells[0], cells[1] + "\t" + cells[2]);
        }
        List<Path> files = ontologies(folder.toRealPath(), Long.parseLong(arguments[3]));
        int same = 0;
        int unexpected = 0;
        for (Path file : files) {
            String name = folder.toRealPath().relativize(file).toString();
            List<String> examples = new ArrayList<>();
            String counts = compare(arguments[0], file, examples);
            same += examples.isEmpty() ? 1 : 0;
            if (!counts.equals(known.getOrDefault(name, "0\t0"))) {
                unexpected++;
                System.out.println(name + "\t" + counts);
                examples.forEach(example -> System.out.println("    " + example));
            }
        }
        System.out.printf("%d files, %d with the same axioms, %d not as expected%n", files.size(), same, unexpected);
        System.exit(unexpected == 0 && !files.isEmpty() ? 0 : 1);
    }

    /** How many axioms only Wherefore reads and how many only the OWL API reads, or which of them refuses the file. */
    private static String compare(String program, Path file, List<String> examples) throws Exception {
        Optional<Path> catalog = Stream.of(file, file.getParent())
            .map(path -> path.resolveSibling("catalog-v001.xml")).filter(Files::exists).findFirst();
        List<String> command = new ArrayList<>(List.of(program, file.toString()));
        catalog.ifPresent(path -> command.add(path.toString()));
        Set<String> ours;
        Set<String> theirs;
        try {
            ours = OwlApiReader.ofAxioms(ourAxioms(command));
        } catch (IOException | OWLOntologyCreationException refusal) {
            examples.add(refusal.getMessage());
            return "refused\t-";
        }
        try {
            theirs = OwlApiReader.ofFile(file, catalog);
        } catch (OWLOntologyCreationException | RuntimeException refusal) {
            examples.add(String.valueOf(refusal.getMessage()).lines().findFirst().orElse(""));
            return "-\trefused";
        }
        return only(ours, theirs, "Wherefore: ", examples) + "\t" + only(theirs, ours, "OWL API:   ", examples);
    }

    private static int only(Set<String> these, Set<String> others, String reader, List<String> examples) {
        List<String> rest = these.stream().filter(axiom -> !others.contains(axiom)).collect(Collectors.toList());
        rest.stream().limit(SHOWN).forEach(axiom -> examples.add(reader + axiom));
        return rest.size();
    }

    private static CharSequence ourAxioms(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        StringBuilder axioms = new StringBuilder();
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith("error ")) {
                    throw new IOException(line);
                } else if (!line.startsWith("unread ")) {
                    String axiom = SINGLE.matcher(line).replaceAll("$0 $0");
                    axioms.append(ESCAPE.matcher(axiom).replaceAll(escape -> unescape(escape.group(1)))).append('\n');
                }
            }
        }
        if (process.waitFor() != 0) {
            throw new IOException(command + " failed");
        }
        return axioms;
    }

    private static String unescape(String letter) {
        return Matcher.quoteReplacement(Map.of("n", "\n", "r", "\r").getOrDefault(letter, letter));
    }

    private static List<Path> ontologies(Path folder, long largest) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(path -> ONTOLOGY.matcher(path.toString()).matches())
                .filter(path -> !OTHER.matcher(path.toString()).matches())
                .filter(path -> Files.isRegularFile(path) && path.toFile().length() <= largest)
                .sorted()
                .collect(Collectors.toList());
        }
    }
}
