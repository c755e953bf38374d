package org.wherefore.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wherefore.bridge.Answer;

/** The rows of a proof as a tree that folds. A step that is used twice is proved once, so the rows stay few. */
public final class ProofTree {
    /** A proof opens on its top levels, as long as they have no more rows than this. */
    private static final int OPENING_ROWS = 20;
    private static final Pattern NAME = Pattern.compile("<([^<>]*)>");

    private final List<Answer.Step> steps;
    private final BitSet expanded = new BitSet();

    /** What a row shows of the step's premises. */
    public enum Fold { LEAF, COLLAPSED, EXPANDED, PROVED_ABOVE }

    /** One use of a step. */
    public static final class Row {
        public final int index;
        public final Answer.Step step;
        public final int depth;
        public final Fold fold;

        Row(int index, Answer.Step step, int depth, Fold fold) {
            this.index = index;
            this.step = step;
            this.depth = depth;
            this.fold = fold;
        }
    }

    public ProofTree(Answer.Proof proof) {
        steps = proof.steps;
        Deque<Integer> queue = new ArrayDeque<>(root());
        int rows = 1;
        while (!queue.isEmpty()) {
            int index = queue.poll();
            List<Integer> premises = steps.get(index).premises;
            if (!expanded.get(index) && (rows == 1 || rows + premises.size() <= OPENING_ROWS)) {
                expanded.set(index);
                rows += premises.size();
                queue.addAll(premises);
            }
        }
    }

    public void toggle(int index) {
        expanded.flip(index);
    }

    public void setAllExpanded(boolean all) {
        expanded.set(0, steps.size(), all);
        root().forEach(expanded::set);
    }

    /** The conclusion first, and each step above its premises. */
    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        BitSet proved = new BitSet();
        // Pairs of step and depth. A proof can be deeper than the UI thread's stack.
        Deque<int[]> stack = new ArrayDeque<>();
        root().forEach(index -> stack.push(new int[] {index, 0}));
        while (!stack.isEmpty()) {
            int index = stack.peek()[0];
            int depth = stack.pop()[1];
            List<Integer> premises = steps.get(index).premises;
            Fold fold = Fold.EXPANDED;
            if (premises.isEmpty()) {
                fold = Fold.LEAF;
            } else if (proved.get(index)) {
                fold = Fold.PROVED_ABOVE;
            } else if (!expanded.get(index)) {
                fold = Fold.COLLAPSED;
            } else {
                proved.set(index);
                for (int at = premises.size() - 1; at >= 0; at--) {
                    stack.push(new int[] {premises.get(at), depth + 1});
                }
            }
            rows.add(new Row(index, steps.get(index), depth, fold));
        }
        return rows;
    }

    /** The steps of the proof as a text: those with premises, in order, or else its only step. */
    public List<Answer.Step> inferences() {
        return steps.stream().filter(step -> !step.premises.isEmpty() || steps.size() == 1)
                .collect(Collectors.toList());
    }

    /** The sentences of the traps that some rows do not show. */
    public Set<String> foldedTraps(List<Row> rows) {
        Set<String> traps = new LinkedHashSet<>();
        steps.stream().filter(step -> step.trap != null).forEach(step -> traps.add(step.trap.sentence));
        rows.stream().filter(row -> row.step.trap != null).forEach(row -> traps.remove(row.step.trap.sentence));
        return traps;
    }

    /** The IRIs that occur in a proof. */
    public static Set<String> iris(Answer.Proof proof) {
        return proof.steps.stream().flatMap(step -> NAME.matcher(step.conclusion.ofn).results())
                .map(match -> match.group(1)).collect(Collectors.toSet());
    }

    private List<Integer> root() {
        return steps.isEmpty() ? List.of() : List.of(steps.size() - 1);
    }
}
