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
    /** Whether to list only the justifications in the EL part, as ELK does. */
    private final boolean isElOnly;

    private Job(String command, int max, boolean isElOnly) {
        this.command = command;
        this.max = max;
        this.isElOnly = isElOnly;
    }

    Job(String command, int max) {
        this(command, max, false);
    }

    Job(String command) {
        this(command, ALL);
    }

    static Job elJustifications(int max) {
        return new Job("justify", max, true);
    }

    List<String> options() {
        boolean lists = command.equals("justify") || command.equals("abduce");
        return !lists ? List.of()
                : List.of("--max", max == ALL ? "all" : String.valueOf(max), "--method", isElOnly ? "el" : "auto");
    }

    /** Whether a list has all that the job asks for. */
    boolean isExhaustedBy(Result result) {
        return result.complete || isElOnly && result.endsByItself && result.justifications.size() < max;
    }

    boolean isSolvedBy(Result result) {
        switch (command) {
            case "check":
                return !result.verdict.equals("unknown");
            case "justify":
                return isExhaustedBy(result) || result.justifications.size() >= max;
            case "classify":
                return result.complete;
            default:
                return result.isExplained;
        }
    }
}
