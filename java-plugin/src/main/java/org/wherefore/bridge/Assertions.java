package org.wherefore.bridge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;

/** Turns a counterexample into class and property assertions, and back. An unnamed element is anonymous. */
public final class Assertions {
    private final Counterexample counterexample = new Counterexample();
    private final Map<OWLIndividual, Counterexample.Element> elements = new LinkedHashMap<>();
    private final Function<OWLEntity, String> labels;

    private Assertions(Function<OWLEntity, String> labels) {
        this.labels = labels;
        counterexample.edges = new ArrayList<>();
        counterexample.values = new ArrayList<>();
        counterexample.names = new HashMap<>();
    }

    /** All that holds in a counterexample. Those of the element for which the question fails come first. */
    public static Set<OWLAxiom> of(Counterexample model, OWLDataFactory factory) {
        List<OWLIndividual> things = new ArrayList<>();
        model.elements.forEach(element -> things.add(element.individuals.isEmpty() ? factory.getOWLAnonymousIndividual()
                : factory.getOWLNamedIndividual(IRI.create(element.individuals.get(0)))));
        Set<OWLAxiom> axioms = new LinkedHashSet<>();
        model.elements.stream().sorted(Comparator.comparing(element -> !element.root)).forEach(element -> {
            OWLIndividual thing = things.get(element.id);
            axioms.add(factory.getOWLClassAssertionAxiom(factory.getOWLThing(), thing));
            element.classes.forEach(
                    iri -> axioms.add(factory.getOWLClassAssertionAxiom(factory.getOWLClass(IRI.create(iri)), thing)));
            element.individuals.stream().skip(1).forEach(iri -> axioms.add(
                    factory.getOWLSameIndividualAxiom(thing, factory.getOWLNamedIndividual(IRI.create(iri)))));
        });
        model.edges.forEach(edge -> axioms.add(factory.getOWLObjectPropertyAssertionAxiom(
                factory.getOWLObjectProperty(IRI.create(edge.property)), things.get(edge.from), things.get(edge.to))));
        model.values.forEach(value -> axioms.add(factory.getOWLDataPropertyAssertionAxiom(
                factory.getOWLDataProperty(IRI.create(value.property)), things.get(value.from),
                (OWLLiteral) OfnReader.read(factory, value.literal))));
        return axioms;
    }

    /**
     * The unchecked picture of assertions. The individual of the first is its root. A name without a label is not
     * shown.
     */
    public static Counterexample picture(Collection<? extends OWLAxiom> axioms, Function<OWLEntity, String> labels) {
        Assertions assertions = new Assertions(labels);
        axioms.forEach(assertions::add);
        Counterexample model = assertions.counterexample;
        model.elements = List.copyOf(assertions.elements.values());
        model.elements.stream().findFirst().ifPresent(element -> element.root = true);
        model.method = Counterexample.FOREIGN;
        model.scope = "none";
        model.sentence = "";
        return model;
    }

    private void add(OWLAxiom axiom) {
        if (axiom instanceof OWLClassAssertionAxiom
                && !((OWLClassAssertionAxiom) axiom).getClassExpression().isAnonymous()) {
            OWLClassAssertionAxiom assertion = (OWLClassAssertionAxiom) axiom;
            Counterexample.Element element = element(assertion.getIndividual());
            if (!assertion.getClassExpression().isOWLThing()) {
                element.classes.add(name(assertion.getClassExpression().asOWLClass()));
            }
        } else if (axiom instanceof OWLObjectPropertyAssertionAxiom) {
            OWLObjectPropertyAssertionAxiom assertion = ((OWLObjectPropertyAssertionAxiom) axiom).getSimplified();
            Counterexample.Edge edge = new Counterexample.Edge();
            edge.from = element(assertion.getSubject()).id;
            edge.property = name(assertion.getProperty().getNamedProperty());
            edge.to = element(assertion.getObject()).id;
            counterexample.edges.add(edge);
        } else if (axiom instanceof OWLDataPropertyAssertionAxiom) {
            OWLDataPropertyAssertionAxiom assertion = (OWLDataPropertyAssertionAxiom) axiom;
            Counterexample.Value value = new Counterexample.Value();
            value.from = element(assertion.getSubject()).id;
            value.property = name(assertion.getProperty().asOWLDataProperty());
            value.literal = OfnWriter.write(assertion.getObject());
            value.text = assertion.getObject().getLiteral();
            counterexample.values.add(value);
        } else {
            throw new WhereforeException("A counterexample holds assertions of named classes and of properties, not "
                    + axiom);
        }
    }

    private Counterexample.Element element(OWLIndividual individual) {
        return elements.computeIfAbsent(individual, key -> {
            Counterexample.Element element = new Counterexample.Element();
            element.id = elements.size();
            element.classes = new ArrayList<>();
            element.individuals = key.isNamed() ? List.of(name(key.asOWLNamedIndividual())) : List.of();
            return element;
        });
    }

    private String name(OWLEntity entity) {
        String iri = entity.getIRI().toString();
        counterexample.names.computeIfAbsent(iri, key -> labels.apply(entity));
        return iri;
    }
}
