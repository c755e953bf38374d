package org.wherefore.peers.bench;

import com.google.gson.Gson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.wherefore.peers.Owl;
import org.wherefore.peers.Watchdog;

/**
 * The JVM of one peer. It rehearses the job to warm up, throws everything away, then does the job from the file on and
 * prints one JSON answer a line, as Wherefore does. If the peer ignores a time-out, the JVM halts.
 */
public final class PeerProcess {
    /** The exit status after a halt. */
    static final int HALTED = 9;
    private static final double GRACE_SECONDS = 10;
    private static final Gson GSON = new Gson();

    private final Peer peer;
    private final String command;
    private final int max;
    private final Path file;
    private final List<String> questions;
    private final double timeout;
    private final Map<OWLAxiom, Long> fingerprints = new HashMap<>();
    private OWLOntology ontology;
    private Engine engine;

    private PeerProcess(String[] arguments) throws Exception {
        peer = Peer.valueOf(arguments[0]);
        command = arguments[1];
        max = Integer.parseInt(arguments[2]);
        file = Path.of(arguments[3]);
        questions = Files.readAllLines(Path.of(arguments[4]));
        timeout = Double.parseDouble(arguments[5]);
    }

    /** The arguments are the peer, command, number of justifications, ontology, question list, time-out and warm-up. */
    public static void main(String[] arguments) throws Exception {
        PeerProcess process = new PeerProcess(arguments);
        process.rehearse(Double.parseDouble(arguments[6]));
        process.perform();
        System.exit(0);
    }

    private void rehearse(double seconds) throws Exception {
        // The first load does not count, so that even a short warm-up reaches the questions.
        for (double left = seconds, loading = 0; left > 0; left -= loading) {
            loading = load() / 1000;
            for (int i = questions.size() - 1; i >= 0 && left > 0; i--) {
                left -= (double) answer(questions.get(i), Math.min(timeout, left), () -> { }).get("elapsed_ms") / 1000;
            }
            engine.dispose();
            engine = null;
            ontology = null;
        }
    }

    private void perform() throws Exception {
        System.gc();
        double loading = load();
        for (String question : questions) {
            Map<String, Object> answer = answer(question, timeout,
                    () -> System.out.println(GSON.toJson(Map.of("elapsed_ms", timeout * 1000, "load_ms", loading))));
            answer.put("load_ms", loading);
            System.out.println(GSON.toJson(answer));
        }
    }

    private double load() throws Exception {
        long began = System.nanoTime();
        ontology = Owl.load(file);
        engine = peer == Peer.ELK ? new ElkEngine(ontology) : new HermitEngine(ontology);
        if (!command.equals("classify")) {
            engine.prepare();
        }
        return (System.nanoTime() - began) / 1e6;
    }

    private Map<String, Object> answer(String text, double seconds, Runnable beforeHalt) {
        OWLAxiom question = command.equals("classify") ? null : Owl.axiom(text);
        Map<String, Object> answer = new HashMap<>();
        List<Collection<OWLAxiom>> found = new ArrayList<>();
        AtomicBoolean late = new AtomicBoolean();
        Engine running = engine;
        Future<?> soft = Watchdog.after(seconds, () -> {
            late.set(true);
            running.interrupt();
        });
        Future<?> hard = Watchdog.after(timeout + GRACE_SECONDS, () -> {
            beforeHalt.run();
            Runtime.getRuntime().halt(HALTED);
        });
        long began = System.nanoTime();
        AtomicLong lastFound = new AtomicLong(began);
        try {
            if (question == null) {
                engine.reasoner().precomputeInferences(InferenceType.CLASS_HIERARCHY);
            } else if (command.equals("check")) {
                answer.put("verdict", engine.reasoner().isEntailed(question) ? "follows" : "does-not-follow");
            } else {
                engine.justify(question, max, late::get, axioms -> {
                    found.add(axioms);
                    lastFound.set(System.nanoTime());
                });
            }
            answer.put("complete", !late.get() && found.size() < max);
        } catch (Exception | OutOfMemoryError | StackOverflowError e) {
            answer.put("error", late.get() ? null : e.toString());
        }
        // What a peer takes to notice a time-out is not held against it.
        answer.put("elapsed_ms", Math.min(seconds * 1000, (System.nanoTime() - began) / 1e6));
        answer.put("last_found_ms", Math.min(seconds * 1000, (lastFound.get() - began) / 1e6));
        soft.cancel(false);
        hard.cancel(false);
        // Wherefore reads such an axiom in full, so it has no justification to compare with.
        found.removeIf(axioms -> max > 1 && axioms.stream().anyMatch(Owl::hasErrorName));
        answer.put("fingerprints", found.stream().map(axioms -> axioms.stream()
                .mapToLong(axiom -> fingerprints.computeIfAbsent(axiom, Result::fingerprint)).toArray()).toArray());
        if (question == null && Boolean.TRUE.equals(answer.get("complete"))) {
            answer.put("subsumptions", subsumptions(engine.reasoner()));
        }
        return answer;
    }

    private List<List<String>> subsumptions(OWLReasoner reasoner) {
        List<List<String>> pairs = new ArrayList<>();
        Node<OWLClass> unsatisfiable = reasoner.getBottomClassNode();
        for (OWLClass sub : ontology.classesInSignature().collect(Collectors.toList())) {
            List<OWLClass> supers = new ArrayList<>(List.of(reasoner.getRootOntology().getOWLOntologyManager()
                    .getOWLDataFactory().getOWLNothing()));
            if (!unsatisfiable.contains(sub)) {
                supers.clear();
                reasoner.getSuperClasses(sub, true).entities().forEach(supers::add);
                reasoner.getEquivalentClasses(sub).entities().forEach(supers::add);
            }
            supers.forEach(sup -> pairs.add(List.of(sub.toStringID(), sup.toStringID())));
        }
        return pairs;
    }
}
