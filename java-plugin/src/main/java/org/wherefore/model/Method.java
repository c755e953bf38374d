package org.wherefore.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.ClassExpressionType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLRestriction;

/** The library's ways to explain a missing entailment. plugin.xml has their titles. */
public enum Method {
    /** A counterexample with the first hypotheses. */
    ASK("auto", false),
    COUNTEREXAMPLE("auto", false),
    MODEL("model", false),
    SMALL("small", true),
    TREE("tree", true),
    ALPHA("alpha", true),
    BETA("beta", true),
    DIFF("diff", true),
    FLAT_DIFF("flat-diff", true),
    HYPOTHESES("auto", false),
    PATTERNS("patterns", false),
    CONNECTION_MINIMAL("connection-minimal", true),
    SIGNATURE("signature", false);

    private static final Set<ClassExpressionType> EL = EnumSet.of(ClassExpressionType.OWL_CLASS,
            ClassExpressionType.OBJECT_INTERSECTION_OF, ClassExpressionType.OBJECT_SOME_VALUES_FROM);
    private static final Set<ClassExpressionType> VALUES = EnumSet.of(ClassExpressionType.OBJECT_HAS_VALUE,
            ClassExpressionType.OBJECT_ONE_OF);

    /** Its name on the command line. */
    public final String libraryName;
    private final boolean elOnly;

    Method(String libraryName, boolean elOnly) {
        this.libraryName = libraryName;
        this.elOnly = elOnly;
    }

    /** Whether it looks for hypotheses alone. */
    public boolean abduces() {
        return compareTo(HYPOTHESES) >= 0;
    }

    /** Why it cannot take these axioms, if it cannot. It goes by their shape, so it can run as the user types. */
    public Optional<String> objection(List<OWLAxiom> missing) {
        if (missing.size() > 1 && (elOnly || this != ASK && !abduces())) {
            return Optional.of("This method takes one axiom at a time.");
        } else if (missing.isEmpty() || !elOnly) {
            return missing.isEmpty() ? Optional.of("Enter an axiom.") : Optional.empty();
        } else if (!missing.get(0).isOfType(AxiomType.SUBCLASS_OF)) {
            return Optional.of("This method is for SubClassOf axioms only.");
        }
        return missing.get(0).getNestedClassExpressions().stream().allMatch(this::takes) ? Optional.empty()
                : Optional.of("This method is for axioms made of names, “and”"
                        + (abduces() ? " and “some”." : ", “some” and “value”."));
    }

    private boolean takes(OWLClassExpression type) {
        ClassExpressionType kind = type.getClassExpressionType();
        return (EL.contains(kind) || !abduces() && VALUES.contains(kind))
                && !(type instanceof OWLRestriction && ((OWLRestriction) type).getProperty().isAnonymous());
    }
}
