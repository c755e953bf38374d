package org.wherefore.peers.compare;

import java.util.List;

/** A fragment of OWL 2 DL to generate. Each list names operators; one that is named twice comes twice as often. */
enum Profile {
    EL(Parts.EL + " ObjectHasValue",
            "SubObjectPropertyOf ObjectPropertyChain ObjectPropertyChain TransitiveObjectProperty "
            + "ReflexiveObjectProperty EquivalentObjectProperties ObjectPropertyAssertion ClassAssertion"),
    ALC(Parts.ALC, "DisjointUnion ClassAssertion ObjectPropertyAssertion"),
    SHIQ(Parts.ALC + Parts.COUNTING, Parts.SHIQ),
    SHOIQ(Parts.ALC + Parts.COUNTING + Parts.NOMINALS + Parts.NOMINALS, Parts.SHIQ + Parts.INDIVIDUALS),
    DATA("ObjectIntersectionOf ObjectUnionOf ObjectComplementOf" + Parts.DATA + Parts.DATA, Parts.DATA_AXIOMS),
    FULL(Parts.ALC + Parts.COUNTING + Parts.NOMINALS + Parts.DATA + " ObjectHasSelf",
            Parts.SHIQ + Parts.INDIVIDUALS + " " + Parts.DATA_AXIOMS + " ObjectPropertyChain ObjectPropertyChain "
            + "DisjointUnion ReflexiveObjectProperty IrreflexiveObjectProperty AsymmetricObjectProperty "
            + "DisjointObjectProperties HasKey HasKey");

    final List<String> expressions;
    final List<String> axioms;

    Profile(String expressions, String axioms) {
        this.expressions = List.of(expressions.split(" "));
        this.axioms = List.of(("EquivalentClasses DisjointClasses ObjectPropertyDomain ObjectPropertyRange " + axioms)
                .split(" "));
    }

    boolean hasInverses() {
        return axioms.contains("InverseObjectProperties");
    }

    /** Groups of operators that several profiles have. */
    private static final class Parts {
        static final String EL = "ObjectIntersectionOf ObjectSomeValuesFrom ObjectSomeValuesFrom";
        static final String ALC = EL + " ObjectUnionOf ObjectComplementOf ObjectAllValuesFrom ObjectAllValuesFrom";
        static final String COUNTING = " ObjectMinCardinality ObjectMaxCardinality ObjectMaxCardinality "
                + "ObjectExactCardinality";
        static final String NOMINALS = " ObjectOneOf ObjectHasValue";
        static final String DATA = " DataSomeValuesFrom DataAllValuesFrom DataHasValue DataMinCardinality "
                + "DataMaxCardinality DataExactCardinality";
        static final String SHIQ = "SubObjectPropertyOf SubObjectPropertyOf EquivalentObjectProperties "
                + "InverseObjectProperties TransitiveObjectProperty SymmetricObjectProperty FunctionalObjectProperty "
                + "InverseFunctionalObjectProperty ClassAssertion ObjectPropertyAssertion";
        static final String INDIVIDUALS = " ClassAssertion ObjectPropertyAssertion NegativeObjectPropertyAssertion "
                + "SameIndividual DifferentIndividuals";
        static final String DATA_AXIOMS = "SubDataPropertyOf EquivalentDataProperties DisjointDataProperties "
                + "DataPropertyDomain DataPropertyRange FunctionalDataProperty DataPropertyAssertion "
                + "NegativeDataPropertyAssertion DatatypeDefinition ClassAssertion";
    }
}
