package org.wherefore.peers.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded random choices. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean percent(int chance) {
        return below(100) < chance;
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    String word(String choices) {
        return pick(List.of(choices.split(" ")));
    }

    /** Some of the choices, none twice. */
    <T> List<T> several(int count, List<T> choices) {
        List<T> rest = new ArrayList<>(choices);
        List<T> chosen = new ArrayList<>();
        while (chosen.size() < count && !rest.isEmpty()) {
            chosen.add(rest.remove(below(rest.size())));
        }
        return chosen;
    }
}
