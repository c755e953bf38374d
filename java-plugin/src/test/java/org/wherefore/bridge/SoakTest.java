package org.wherefore.bridge;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.semanticweb.owlapi.model.AddAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.RemoveAxiom;
import org.wherefore.Fixtures;

/** 10,000 mixed questions, edits, cancels and bad handles, from several threads at once. */
public class SoakTest {
    private static final int THREADS = 4;
    private static final int ROUNDS = 50;
    private static final int STEPS = 10_000 / ROUNDS / THREADS;
    private static final int CLASSES = 8;
    /** Compiled code and the allocator's slack. A leak of 3 kB a step would exceed it. */
    private static final long STEADY_KILOBYTES = 20 << 10;
    private static final List<String> FORMS = List.of("SubClassOf(%s %s)", "SubClassOf(%s %s)",
            "SubClassOf(%s ObjectSomeValuesFrom(:r %s))", "SubClassOf(ObjectSomeValuesFrom(:r %s) %s)",
            "SubClassOf(%s ObjectAllValuesFrom(:r %s))", "SubClassOf(%s ObjectUnionOf(%s :C0))",
            "SubClassOf(ObjectIntersectionOf(%s %s) owl:Nothing)", "ClassAssertion(ObjectUnionOf(%s %s) :a)");
    private static final List<Request.Command> COMMANDS = List.of(Request.Command.CHECK, Request.Command.JUSTIFY,
            Request.Command.REPAIR, Request.Command.PROVE, Request.Command.COUNTEREXAMPLE, Request.Command.ABDUCE);

    private final List<OWLAxiom> pool = axioms(24, new Random(1));
    private final List<OWLAxiom> questions = axioms(60, new Random(2));
    private final OWLOntology ontology = Fixtures.ontology("");
    private final Session session = new Session(ontology, name -> null);
    private final AtomicInteger answered = new AtomicInteger();
    private final AtomicInteger abandoned = new AtomicInteger();

    @Test
    public void nothingCrashesLeaksOrGoesStale() throws Exception {
        long first = closedHandle();
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        long settled = 0;
        for (int round = 0; round < ROUNDS; round++) {
            List<Callable<Object>> users = IntStream.range(round * THREADS, (round + 1) * THREADS)
                    .mapToObj(seed -> Executors.callable(() -> work(new Random(seed), first)))
                    .collect(Collectors.toList());
            for (Future<Object> user : threads.invokeAll(users, 1, TimeUnit.MINUTES)) {
                user.get();
            }
            compareWithFreshSession(new Random(round));
            settled = round == ROUNDS / 5 ? residentKilobytes() : settled;
        }
        long growth = residentKilobytes() - settled;
        threads.shutdown();
        session.close();
        System.out.printf("Soak: %s answers, %s requests abandoned, %d kB more memory than after the first fifth%n",
                answered, abandoned, growth);
        assertTrue(answered.get() > 2_000 && abandoned.get() > 0);
        assertTrue(growth + " kB", growth < STEADY_KILOBYTES);
        LongStream.range(first, closedHandle()).forEach(handle ->
                assertThrows("a request is still open", IllegalStateException.class, () -> Native.cancel(handle)));
    }

    private void work(Random random, long closed) {
        for (int step = 0; step < STEPS; step++) {
            int kind = random.nextInt(20);
            if (kind < 2) {
                OWLAxiom axiom = pick(pool, random);
                ontology.getOWLOntologyManager()
                        .applyChange(kind == 0 ? new AddAxiom(ontology, axiom) : new RemoveAxiom(ontology, axiom));
            } else if (kind == 2) {
                long bad = pick(List.of(closed, 0L, -1L, Long.MIN_VALUE, Long.MAX_VALUE - step), random);
                assertThrows(IllegalStateException.class, () -> Native.start(bad, Native.json(Map.of())));
                assertThrows(IllegalStateException.class, () -> Native.update(bad, new byte[] {0, 0}));
                assertThrows(IllegalStateException.class, () -> Native.next(bad));
                assertThrows(IllegalStateException.class, () -> Native.draw(bad, new byte[0]));
                Native.close(bad);
            } else {
                ask(random, kind < 6);
            }
        }
    }

    private void ask(Random random, boolean cancel) {
        Request request = new Request(pick(COMMANDS, random), pick(questions, random)).max(2)
                .timeout(Duration.ofMillis(50));
        Query query = session.ask(request, Fixtures.DEAF);
        if (cancel) {
            LockSupport.parkNanos(random.nextInt(2_000_000));
            query.cancel();
        }
        try {
            Answer answer = query.answer().join();
            assertNotNull(answer.verdict);
            answered.incrementAndGet();
            if (answer.counterexample != null) {
                try (Drawing drawing = new Drawing(answer.counterexample)) {
                    assertFalse(drawing.layOut(new Picture.Options()).boxes.isEmpty());
                }
            }
        } catch (CancellationException e) {
            abandoned.incrementAndGet();
        } catch (CompletionException e) {
            assertEquals("the search was cancelled before it began", e.getCause().getMessage());
        }
    }

    private void compareWithFreshSession(Random random) {
        try (Session fresh = new Session(ontology, name -> null)) {
            for (int count = 0; count < 8; count++) {
                Request request = new Request(Request.Command.JUSTIFY, pick(questions, random)).max(Integer.MAX_VALUE);
                assertEquals(summary(Fixtures.ask(fresh, request)), summary(Fixtures.ask(session, request)));
            }
        }
    }

    private static List<Object> summary(Answer answer) {
        return List.of(answer.verdict, answer.complete, answer.justifications.stream()
                .map(set -> Set.copyOf(set.axioms(Fixtures.FACTORY))).collect(Collectors.toSet()));
    }

    private static long closedHandle() {
        NativeLibrary.load();
        long handle = Native.open(new EditEncoder().finish(List.of("urn:empty")));
        Native.close(handle);
        return handle;
    }

    /** The heap is fixed and touched in advance, so growth is native. Only Linux tells; elsewhere it is zero. */
    private static long residentKilobytes() throws IOException {
        Path status = Path.of("/proc/self/status");
        return !Files.exists(status) ? 0 : Files.readAllLines(status).stream().filter(line -> line.startsWith("VmRSS"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", ""))).sum();
    }

    private static List<OWLAxiom> axioms(int count, Random random) {
        return List.copyOf(new TreeSet<>(Fixtures.ontology(Stream.generate(() -> String.format(pick(FORMS, random),
                ":C" + random.nextInt(CLASSES), ":C" + random.nextInt(CLASSES))).limit(count)
                .collect(Collectors.joining("\n"))).getAxioms()));
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
