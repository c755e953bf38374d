package org.wherefore.neighbours.evee;

import org.wherefore.model.Method;

/** A class for each method, since EVEE tells a service nothing of its extension. */
public final class Services {
    private Services() {
    }

    /** Counterexample. */
    public static final class Counterexample extends EveeService {
        public Counterexample() {
            super(Method.COUNTEREXAMPLE);
        }
    }

    /** Hypotheses. */
    public static final class Hypotheses extends EveeService {
        public Hypotheses() {
            super(Method.HYPOTHESES);
        }
    }

    /** Common modelling mistakes. */
    public static final class Patterns extends EveeService {
        public Patterns() {
            super(Method.PATTERNS);
        }
    }

    /** Connection-minimal hypotheses. */
    public static final class ConnectionMinimal extends EveeService {
        public ConnectionMinimal() {
            super(Method.CONNECTION_MINIMAL);
        }
    }

    /** All hypotheses in the vocabulary. */
    public static final class Signature extends EveeService {
        public Signature() {
            super(Method.SIGNATURE);
        }
    }

    /** Model of the whole ontology. */
    public static final class Model extends EveeService {
        public Model() {
            super(Method.MODEL);
        }
    }

    /** Small model. */
    public static final class Small extends EveeService {
        public Small() {
            super(Method.SMALL);
        }
    }

    /** Tree-shaped model. */
    public static final class Tree extends EveeService {
        public Tree() {
            super(Method.TREE);
        }
    }

    /** Canonical model. */
    public static final class Alpha extends EveeService {
        public Alpha() {
            super(Method.ALPHA);
        }
    }

    /** Canonical model with contrast. */
    public static final class Beta extends EveeService {
        public Beta() {
            super(Method.BETA);
        }
    }

    /** Differences. */
    public static final class Diff extends EveeService {
        public Diff() {
            super(Method.DIFF);
        }
    }

    /** First differences. */
    public static final class FlatDiff extends EveeService {
        public FlatDiff() {
            super(Method.FLAT_DIFF);
        }
    }
}
