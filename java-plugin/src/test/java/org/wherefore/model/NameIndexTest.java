package org.wherefore.model;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;
import org.semanticweb.owlapi.model.EntityType;
import org.wherefore.Fixtures;

/** The hierarchies of the Vocabulary panel. */
public class NameIndexTest {
    private final NameIndex index = new NameIndex(Fixtures.ontology("SubClassOf(:b :A) SubClassOf(:C :A)"
            + " EquivalentClasses(:D ObjectIntersectionOf(:C :b ObjectSomeValuesFrom(:r :E)))"
            + " SubClassOf(:X :Y) SubClassOf(:Y :X) SubObjectPropertyOf(:r :s)"), Fixtures::render);

    @Test
    public void everyNameIsUnderSomeTopEvenInACycle() {
        List<NameIndex.Name> tops = index.tops(EntityType.CLASS, "");
        assertEquals("[A, E, X]", tops.toString());
        assertEquals("[b, C]", tops.get(0).children().toString());
        assertEquals("[A, b, C, D, E, X, Y]", NameIndex.subtrees(tops).toString());
        assertEquals("[s]", index.tops(EntityType.OBJECT_PROPERTY, "").toString());
    }

    @Test
    public void aSearchFindsNamesAtAnyDepth() {
        assertEquals("[D]", index.tops(EntityType.CLASS, " d").toString());
    }
}
