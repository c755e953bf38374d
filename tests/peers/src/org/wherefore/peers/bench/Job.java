package org.wherefore.peers.bench;

import java.util.List;

/** What a reasoner does with each question, in the words of Wherefore's command line. */
final class Job {
    static final int ALL = Integer.MAX_VALUE;
    static final Job ONE_JUSTIFICATION = new Job("justify", 1);
    static final Job ALL_JUSTIFICATIONS = new Job("justify", ALL);

    final String command;
    /** The most results to list. */
    final int max;

    Job(String command, int max) {
        this.command = command;
        this.max = max;
    }

    Job(String command) {
        this(command, ALL);
    }

    List<String> options() {
        boolean lists = command.equals("justify") || command.equals("abduce");
        return lists ? List.of("--max", max == ALL ? "all" : String.valueOf(max)) : List.of();
    }

    boolean isSolvedBy(Result result) {
        switch (command) {
            case "check":
                return !result.verdict.equals("unknown");
            case "justify":
                return result.complete || result.justifications.size() >= max;
            case "classify":
                return result.complete;
            default:
                return result.isExplained;
        }
    }
}
