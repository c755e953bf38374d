package org.wherefore.peers.bench;

import static org.wherefore.peers.bench.Job.ALL_JUSTIFICATIONS;
import static org.wherefore.peers.bench.Job.ONE_JUSTIFICATION;

import java.util.List;
import java.util.Locale;
import org.wherefore.peers.bench.Launcher.Jvm;

/** A row of the benchmark: a job, the peer for it, and the ratios that Wherefore aims at. */
enum Row {
    ALL_EL("all justifications, EL", Job.elJustifications(Job.ALL), Peer.ELK, 10, Measure.MEDIAN, Measure.FROM_FILE),
    HARD_EL("all justifications, EL, hard", Job.elJustifications(Job.ALL), Peer.ELK, 5, Measure.TOTAL),
    COLD("first answer from a cold start", ONE_JUSTIFICATION, Peer.ELK, 10, Measure.COLD),
    ONE("one justification", ONE_JUSTIFICATION, Peer.HERMIT, 100, Measure.MEDIAN),
    ALL_DL("all justifications", ALL_JUSTIFICATIONS, Peer.HERMIT, 30, Measure.SOLVED),
    VERDICT("verdict", new Job("check"), Peer.HERMIT, 5, Measure.TOTAL),
    CLASSIFY_EL("classification", new Job("classify"), Peer.ELK, 2, Measure.TOTAL),
    CLASSIFY_DL("classification", new Job("classify"), Peer.HERMIT, 5, Measure.TOTAL),
    KONCLUDE("classification", new Job("classify"), Peer.KONCLUDE, 0, Measure.TOTAL),
    PROOF("proof", new Job("prove"), Peer.HERMIT, 30, Measure.MEDIAN),
    COUNTEREXAMPLE("counterexample", new Job("counterexample"), Peer.HERMIT, 30, Measure.MEDIAN),
    HYPOTHESIS("first hypothesis", new Job("abduce", 1), Peer.HERMIT, 10, Measure.MEDIAN),
    MEMORY("peak memory, up to 100 justifications", Job.elJustifications(100), Peer.ELK, 4, Measure.MEMORY);

    final String title;
    final Job job;
    final Peer peer;
    /** Zero if the ratio is only reported. */
    final int target;
    final List<Measure> measures;

    Row(String title, Job job, Peer peer, int target, Measure... measures) {
        this.title = title;
        this.job = job;
        this.peer = peer;
        this.target = target;
        this.measures = List.of(measures);
    }

    String option() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether no peer does the job, so that the yardstick is one justification of an entailed question. */
    boolean hasYardstick() {
        return this == PROOF || this == COUNTEREXAMPLE || this == HYPOTHESIS;
    }

    Jvm jvm() {
        return this == COLD ? Jvm.COLD : this == MEMORY ? Jvm.LEAN : Jvm.WARM;
    }

    boolean covers(QuestionSet set) {
        switch (this) {
            case ALL_EL:
                return List.of("galen-el-derived", "nci-2003", "ncit-bioportal").contains(set.name);
            case HARD_EL:
                return set.name.equals("go-xp-all");
            case ONE:
                return !set.isEl || set.name.equals("galen-el-derived");
            default:
                return hasYardstick() || peer == Peer.KONCLUDE || set.isEl == (peer == Peer.ELK);
        }
    }

    /** Wherefore's questions. A classification counts as one. */
    List<String> questions(QuestionSet set) {
        if (this == COLD || job.command.equals("classify")) {
            return set.follows.subList(0, 1);
        } else if (this == HARD_EL) {
            return set.follows.subList(0, Math.min(HardLists.QUESTIONS, set.follows.size()));
        }
        return this == VERDICT ? set.mixed() : this == COUNTEREXAMPLE || this == HYPOTHESIS ? set.missing : set.follows;
    }
}
