package org.wherefore.peers.bench;

/** A program that Wherefore is measured against. */
enum Peer {
    ELK("ELK", "ELK + PULi"),
    HERMIT("HermiT", "owlexplanation + HermiT"),
    KONCLUDE("Konclude", "");

    private final String reasoner;
    private final String explainer;

    Peer(String reasoner, String explainer) {
        this.reasoner = reasoner;
        this.explainer = explainer;
    }

    String title(Job job) {
        return job.command.equals("justify") ? explainer : reasoner;
    }
}
