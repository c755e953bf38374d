package org.wherefore.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a file holds, and what it holds besides. */
public final class Loaded<T> {
    private static final int LISTED = 10;

    public final List<T> items = new ArrayList<>();
    /** A line for each entry that is left out, with its place or content. */
    final List<String> leftOut = new ArrayList<>();

    /** Tells the user what was left out, if anything was. */
    public Optional<String> warning() {
        if (leftOut.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(leftOut.stream().limit(LISTED).collect(Collectors.joining("\n", "Left out:\n",
                leftOut.size() > LISTED ? "\n… and " + (leftOut.size() - LISTED) + " more." : "")));
    }
}
