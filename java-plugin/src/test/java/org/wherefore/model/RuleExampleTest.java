package org.wherefore.model;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.Test;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.wherefore.Fixtures;

/** Examples of rules. */
public class RuleExampleTest {
    @Test
    public void namesBecomeLettersAndMarkupGoes() {
        List<OWLAxiom> step = List.of(Fixtures.axiom("SubClassOf(:Cat ObjectSomeValuesFrom(:eats owl:Thing))"),
                Fixtures.axiom("DataPropertyAssertion(:name :tom \"<img src=x>\"@en)"),
                Fixtures.axiom("SubClassOf(:Pet :Cat)"));
        assertEquals(List.of("A SubClassOf r some Thing", "a p \"text\"@en", "B SubClassOf A"),
                RuleExample.of(step, Fixtures.FACTORY).stream().map(Fixtures::render).collect(Collectors.toList()));
    }
}
