package org.wherefore.model;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.Test;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.wherefore.Fixtures;

/** Names and unneeded parts are found in the renderer's text. */
public class AxiomTextTest {
    private static final String SOME = "ObjectSomeValuesFrom(<urn:t#r> <urn:t#A>)";
    private static final String BOTH = "ObjectIntersectionOf(<urn:t#A> " + SOME + ")";
    private static final OWLAxiom AXIOM = Fixtures.axiom("SubClassOf(:A " + BOTH + ")");

    @Test
    public void onlyTheOccurrenceOnThePathIsGrey() {
        assertEquals("A SubClassOf [A] and (r some A)", greyed(List.of(BOTH, "<urn:t#A>")));
        assertEquals("A SubClassOf A and (r some [A])", greyed(List.of(BOTH, SOME, "<urn:t#A>")));
        assertEquals("A SubClassOf A and ([r some A])", greyed(List.of(BOTH, SOME)));
    }

    @Test
    public void aNameInsideALiteralOrALongerNameIsNoLink() {
        OWLAxiom axiom = Fixtures.axiom("SubClassOf(ObjectUnionOf(:AA DataHasValue(:p \"an  A here\"@en)) :A)");
        List<AxiomText.Span> spans = AxiomText.spans(Fixtures.FACTORY, Fixtures::render, axiom, List.of());
        assertEquals(List.of("AA", "p", "\"an  A here\"@en", "A"),
                spans.stream().filter(span -> span.atom != null).map(span -> span.text).collect(Collectors.toList()));
        assertEquals(((OWLSubClassOfAxiom) axiom).getSuperClass(), spans.get(spans.size() - 1).atom);
    }

    private static String greyed(List<String> path) {
        return AxiomText.spans(Fixtures.FACTORY, Fixtures::render, AXIOM, List.of(path)).stream()
                .map(span -> span.unneeded ? "[" + span.text + "]" : span.text).collect(Collectors.joining())
                        .replace("][", "");
    }
}
