package org.wherefore.views;

import java.util.Set;
import org.semanticweb.owlapi.model.OWLEntity;
import org.wherefore.ui.Workbench;

/** The tab that shows hypotheses: ours, or a neighbour's. */
public interface Host {
    /** Takes names out of the permitted vocabulary. */
    void forbid(Set<OWLEntity> names);

    /** The next edit of the ontology comes from a hypothesis's button. */
    default void willEdit() {
    }

    /** Our own tab. */
    static Host of(Workbench workbench) {
        return names -> workbench.vocabulary().move(names, false);
    }
}
