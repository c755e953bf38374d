package org.wherefore.peers.compare;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Counts what a run saw, so that its report shows how much was really checked. */
final class Tally {
    private final Map<String, Map<String, Long>> counts = new TreeMap<>();

    synchronized void count(String topic, String event) {
        counts.computeIfAbsent(topic, key -> new TreeMap<>()).merge(event, 1L, Long::sum);
    }

    synchronized long get(String topic, String event) {
        return counts.getOrDefault(topic, Map.of()).getOrDefault(event, 0L);
    }

    @Override
    public synchronized String toString() {
        StringBuilder text = new StringBuilder();
        counts.forEach((topic, events) -> text.append(String.format("%-16s%s%n", topic, events.entrySet().stream()
                .map(event -> event.getValue() + " " + event.getKey()).collect(Collectors.joining(", ")))));
        return text.toString();
    }
}
