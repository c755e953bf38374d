package org.example.sample;

import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.wherefore.spi.Problem;
import org.wherefore.spi.Progress;
import org.wherefore.spi.StreamingService;

/** Says how many axioms use each name of the question. It can be slowed down, to show progress and cancel. */
public final class CountTheUses extends StreamingService<String> {
    @Override
    protected Stream<String> findResults(Problem problem, Progress progress) {
        return problem.getAxioms().stream().flatMap(axiom -> axiom.getSignature().stream()).distinct().sorted()
                .map(name -> {
                    progress.report("Counting " + name.getIRI().getShortForm());
                    while (SamplePreferences.waitsForCancel() && !progress.isCancelled()) {
                        LockSupport.parkNanos(10_000_000);
                    }
                    return problem.getOntology().getReferencingAxioms(name).size() + " axioms use "
                            + name.getIRI().getShortForm();
                });
    }

    @Override
    protected JComponent show(String result) {
        return new JLabel(result);
    }
}
