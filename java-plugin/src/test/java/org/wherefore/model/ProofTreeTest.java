package org.wherefore.model;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wherefore.bridge.Answer;

/** Folding a proof. */
public class ProofTreeTest {
    @Test
    public void aStepUsedTwiceIsProvedOnce() {
        ProofTree tree = new ProofTree(doubling(3));
        assertEquals(List.of("2 EXPANDED", " 1 EXPANDED", "  0 LEAF", "  0 LEAF", " 1 PROVED_ABOVE"), outline(tree));
        tree.toggle(1);
        assertEquals(List.of("2 EXPANDED", " 1 COLLAPSED", " 1 COLLAPSED"), outline(tree));
    }

    @Test
    public void aDeepProofOpensOnItsTopAndExpandsInFull() {
        ProofTree tree = new ProofTree(doubling(50_000));
        assertEquals(19, tree.rows().size());
        tree.setAllExpanded(true);
        assertEquals(99_999, tree.rows().size());
        tree.setAllExpanded(false);
        assertEquals(3, tree.rows().size());
    }

    /** Each step uses the one before it twice. */
    private static Answer.Proof doubling(int length) {
        Answer.Proof proof = new Answer.Proof();
        proof.steps = IntStream.range(0, length).mapToObj(index -> {
            Answer.Step step = new Answer.Step();
            step.premises = index == 0 ? List.of() : List.of(index - 1, index - 1);
            return step;
        }).collect(Collectors.toList());
        return proof;
    }

    private static List<String> outline(ProofTree tree) {
        return tree.rows().stream().map(row -> " ".repeat(row.depth) + row.index + " " + row.fold)
                .collect(Collectors.toList());
    }
}
