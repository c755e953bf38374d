package org.wherefore.bridge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.HasFiller;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLCardinalityRestriction;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataComplementOf;
import org.semanticweb.owlapi.model.OWLDataOneOf;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLDatatypeDefinitionAxiom;
import org.semanticweb.owlapi.model.OWLDatatypeRestriction;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLFacetRestriction;
import org.semanticweb.owlapi.model.OWLHasKeyAxiom;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNaryBooleanClassExpression;
import org.semanticweb.owlapi.model.OWLNaryClassAxiom;
import org.semanticweb.owlapi.model.OWLNaryDataRange;
import org.semanticweb.owlapi.model.OWLNaryIndividualAxiom;
import org.semanticweb.owlapi.model.OWLNaryPropertyAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectComplementOf;
import org.semanticweb.owlapi.model.OWLObjectHasSelf;
import org.semanticweb.owlapi.model.OWLObjectInverseOf;
import org.semanticweb.owlapi.model.OWLObjectOneOf;
import org.semanticweb.owlapi.model.OWLPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLRestriction;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.OWLUnaryPropertyAxiom;
import org.semanticweb.owlapi.model.SWRLArgument;
import org.semanticweb.owlapi.model.SWRLAtom;
import org.semanticweb.owlapi.model.SWRLBuiltInAtom;
import org.semanticweb.owlapi.model.SWRLClassAtom;
import org.semanticweb.owlapi.model.SWRLDataPropertyAtom;
import org.semanticweb.owlapi.model.SWRLDataRangeAtom;
import org.semanticweb.owlapi.model.SWRLDifferentIndividualsAtom;
import org.semanticweb.owlapi.model.SWRLIndividualArgument;
import org.semanticweb.owlapi.model.SWRLLiteralArgument;
import org.semanticweb.owlapi.model.SWRLObjectPropertyAtom;
import org.semanticweb.owlapi.model.SWRLRule;
import org.semanticweb.owlapi.model.SWRLSameIndividualAtom;
import org.semanticweb.owlapi.model.SWRLVariable;

/**
 * Takes OWL API objects apart as the native library sees them: an operator of the functional syntax, then a text or
 * operands. An operand is an {@link OWLObject}, an {@link Integer}, a {@link String} or a {@link Group}.
 */
public final class Terms {
    /** The library's limit on nesting. */
    static final int MAX_DEPTH = 2_000;

    /** Where the OWL API's name of an axiom type is not the functional syntax's. */
    private static final Map<AxiomType<?>, String> RENAMED = Map.of(
            AxiomType.SUB_PROPERTY_CHAIN_OF, "SubObjectPropertyOf",
            AxiomType.IRREFLEXIVE_OBJECT_PROPERTY, "IrreflexiveObjectProperty",
            AxiomType.SWRL_RULE, "DLSafeRule");
    private static final Map<Class<?>, String> OTHER_OPERATORS = Map.ofEntries(
            Map.entry(String.class, "Text"),
            Map.entry(Integer.class, "Number"),
            Map.entry(IRI.class, "Iri"),
            Map.entry(OWLAnonymousIndividual.class, "AnonymousIndividual"),
            Map.entry(OWLObjectInverseOf.class, "ObjectInverseOf"),
            Map.entry(OWLFacetRestriction.class, "FacetRestriction"),
            Map.entry(SWRLVariable.class, "Variable"),
            Map.entry(SWRLClassAtom.class, "ClassAtom"),
            Map.entry(SWRLDataRangeAtom.class, "DataRangeAtom"),
            Map.entry(SWRLObjectPropertyAtom.class, "ObjectPropertyAtom"),
            Map.entry(SWRLDataPropertyAtom.class, "DataPropertyAtom"),
            Map.entry(SWRLBuiltInAtom.class, "BuiltInAtom"),
            Map.entry(SWRLSameIndividualAtom.class, "SameIndividualAtom"),
            Map.entry(SWRLDifferentIndividualsAtom.class, "DifferentIndividualsAtom"));

    private Terms() {
    }

    /** A term for which the OWL API has no type: a property chain, or the body or head of a rule. */
    static final class Group {
        final String operator;
        final List<Object> operands;

        Group(String operator, Collection<?> operands) {
            this.operator = operator;
            this.operands = new ArrayList<>(operands);
        }
    }

    /** The expressions, names and literals directly inside an axiom or expression. */
    public static List<OWLObject> parts(OWLObject object) {
        List<OWLObject> parts = new ArrayList<>();
        if (text(object) == null && !(object instanceof OWLLiteral)) {
            for (Object operand : operands(object)) {
                for (Object part : operand instanceof Group ? ((Group) operand).operands : List.of(operand)) {
                    if (part instanceof OWLObject) {
                        parts.add((OWLObject) part);
                    }
                }
            }
        }
        return parts;
    }

    /** Whether expressions are nested deeper than a limit. It looks no deeper than that itself. */
    public static boolean isDeeperThan(int limit, OWLObject object) {
        return limit < 0 || parts(object).stream().anyMatch(part -> isDeeperThan(limit - 1, part));
    }

    /** The refusal of an axiom or expression that is nested too deeply. It names the first names in it. */
    static WhereforeException tooDeep(OWLObject object) {
        List<String> names = new ArrayList<>();
        Deque<OWLObject> queue = new ArrayDeque<>(List.of(object));
        while (!queue.isEmpty() && names.size() < 2) {
            OWLObject next = queue.poll();
            if (next instanceof OWLEntity) {
                names.add(((OWLEntity) next).getIRI().toQuotedString());
            }
            queue.addAll(parts(next));
        }
        return new WhereforeException("Expressions are nested more than " + MAX_DEPTH + " deep in the "
                + operator(object) + " with " + String.join(" and ", names) + ".");
    }

    /** The IRI, node id or content of a term that has one in place of operands; null for any other. */
    static String text(Object term) {
        if (term instanceof OWLEntity) {
            return ((OWLEntity) term).getIRI().toString();
        } else if (term instanceof SWRLVariable) {
            return ((SWRLVariable) term).getIRI().toString();
        } else if (term instanceof OWLAnonymousIndividual) {
            return ((OWLAnonymousIndividual) term).getID().getID().replaceFirst("^_:", "");
        }
        return term instanceof String || term instanceof IRI ? term.toString() : null;
    }

    static String operator(Object term) {
        if (term instanceof OWLEntity) {
            return ((OWLEntity) term).getEntityType().getName();
        } else if (term instanceof OWLClassExpression) {
            return ((OWLClassExpression) term).getClassExpressionType().getName();
        } else if (term instanceof OWLAxiom) {
            AxiomType<?> type = ((OWLAxiom) term).getAxiomType();
            return RENAMED.getOrDefault(type, type.getName());
        } else if (term instanceof OWLDataRange) {
            return ((OWLDataRange) term).getDataRangeType().getName();
        } else if (term instanceof OWLLiteral) {
            return ((OWLLiteral) term).isRDFPlainLiteral() ? "LangLiteral" : "Literal";
        } else if (term instanceof Group) {
            return ((Group) term).operator;
        }
        return OTHER_OPERATORS.entrySet().stream().filter(entry -> entry.getKey().isInstance(term))
                .map(Map.Entry::getValue).findAny().orElseThrow(() -> unknown(term));
    }

    static List<Object> operands(Object term) {
        if (term instanceof OWLClassExpression) {
            return classOperands((OWLClassExpression) term);
        } else if (term instanceof OWLAxiom) {
            return axiomOperands((OWLAxiom) term);
        } else if (term instanceof OWLLiteral) {
            OWLLiteral literal = (OWLLiteral) term;
            return list(literal.getLiteral(), literal.isRDFPlainLiteral() ? literal.getLang() : literal.getDatatype());
        } else if (term instanceof OWLObjectInverseOf) {
            return list(((OWLObjectInverseOf) term).getInverse());
        } else if (term instanceof OWLNaryDataRange) {
            return list(((OWLNaryDataRange) term).getOperands());
        } else if (term instanceof OWLDataComplementOf) {
            return list(((OWLDataComplementOf) term).getDataRange());
        } else if (term instanceof OWLDataOneOf) {
            return list(((OWLDataOneOf) term).getValues());
        } else if (term instanceof OWLDatatypeRestriction) {
            OWLDatatypeRestriction restriction = (OWLDatatypeRestriction) term;
            return list(restriction.getDatatype(), restriction.getFacetRestrictions());
        } else if (term instanceof OWLFacetRestriction) {
            return list(((OWLFacetRestriction) term).getFacet().getIRI(), ((OWLFacetRestriction) term).getFacetValue());
        } else if (term instanceof SWRLAtom) {
            return atomOperands((SWRLAtom) term);
        } else if (term instanceof Group) {
            return ((Group) term).operands;
        }
        throw unknown(term);
    }

    private static List<Object> classOperands(OWLClassExpression term) {
        if (term instanceof OWLCardinalityRestriction) {
            OWLCardinalityRestriction<?> restriction = (OWLCardinalityRestriction<?>) term;
            return list(restriction.getCardinality(), restriction.getProperty(), restriction.getFiller());
        } else if (term instanceof OWLObjectHasSelf) {
            return list(((OWLObjectHasSelf) term).getProperty());
        } else if (term instanceof OWLRestriction) {
            return list(((OWLRestriction) term).getProperty(), ((HasFiller<?>) term).getFiller());
        } else if (term instanceof OWLNaryBooleanClassExpression) {
            return list(((OWLNaryBooleanClassExpression) term).getOperandsAsList());
        } else if (term instanceof OWLObjectComplementOf) {
            return list(((OWLObjectComplementOf) term).getOperand());
        }
        return list(((OWLObjectOneOf) term).getIndividuals());
    }

    private static List<Object> axiomOperands(OWLAxiom term) {
        if (term instanceof OWLSubClassOfAxiom) {
            return list(((OWLSubClassOfAxiom) term).getSubClass(), ((OWLSubClassOfAxiom) term).getSuperClass());
        } else if (term instanceof OWLNaryClassAxiom) {
            return list(((OWLNaryClassAxiom) term).getClassExpressionsAsList());
        } else if (term instanceof OWLClassAssertionAxiom) {
            OWLClassAssertionAxiom axiom = (OWLClassAssertionAxiom) term;
            return list(axiom.getClassExpression(), axiom.getIndividual());
        } else if (term instanceof OWLPropertyAssertionAxiom) {
            OWLPropertyAssertionAxiom<?, ?> axiom = (OWLPropertyAssertionAxiom<?, ?>) term;
            return list(axiom.getProperty(), axiom.getSubject(), axiom.getObject());
        } else if (term instanceof OWLNaryIndividualAxiom) {
            return list(((OWLNaryIndividualAxiom) term).getIndividualsAsList());
        } else if (term instanceof OWLDisjointUnionAxiom) {
            OWLDisjointUnionAxiom axiom = (OWLDisjointUnionAxiom) term;
            return list(axiom.getOWLClass(), axiom.getClassExpressions());
        } else if (term instanceof OWLSubPropertyAxiom) {
            OWLSubPropertyAxiom<?> axiom = (OWLSubPropertyAxiom<?>) term;
            return list(axiom.getSubProperty(), axiom.getSuperProperty());
        } else if (term instanceof OWLSubPropertyChainOfAxiom) {
            OWLSubPropertyChainOfAxiom axiom = (OWLSubPropertyChainOfAxiom) term;
            return list(new Group("ObjectPropertyChain", axiom.getPropertyChain()), axiom.getSuperProperty());
        } else if (term instanceof OWLInverseObjectPropertiesAxiom) {
            OWLInverseObjectPropertiesAxiom axiom = (OWLInverseObjectPropertiesAxiom) term;
            return list(axiom.getFirstProperty(), axiom.getSecondProperty());
        } else if (term instanceof OWLNaryPropertyAxiom) {
            return list(((OWLNaryPropertyAxiom<?>) term).getProperties());
        } else if (term instanceof OWLPropertyDomainAxiom) {
            OWLPropertyDomainAxiom<?> axiom = (OWLPropertyDomainAxiom<?>) term;
            return list(axiom.getProperty(), axiom.getDomain());
        } else if (term instanceof OWLPropertyRangeAxiom) {
            OWLPropertyRangeAxiom<?, ?> axiom = (OWLPropertyRangeAxiom<?, ?>) term;
            return list(axiom.getProperty(), axiom.getRange());
        } else if (term instanceof OWLUnaryPropertyAxiom) {
            return list(((OWLUnaryPropertyAxiom<?>) term).getProperty());
        } else if (term instanceof OWLHasKeyAxiom) {
            return list(((OWLHasKeyAxiom) term).getClassExpression(), ((OWLHasKeyAxiom) term).getPropertyExpressions());
        } else if (term instanceof OWLDatatypeDefinitionAxiom) {
            OWLDatatypeDefinitionAxiom axiom = (OWLDatatypeDefinitionAxiom) term;
            return list(axiom.getDatatype(), axiom.getDataRange());
        } else if (term instanceof SWRLRule) {
            return list(new Group("Body", ((SWRLRule) term).getBody()), new Group("Head", ((SWRLRule) term).getHead()));
        }
        throw unknown(term);
    }

    private static List<Object> atomOperands(SWRLAtom atom) {
        boolean equality = atom instanceof SWRLSameIndividualAtom || atom instanceof SWRLDifferentIndividualsAtom;
        List<Object> operands = equality ? list() : list(atom.getPredicate());
        for (SWRLArgument argument : atom.getAllArguments()) {
            if (argument instanceof SWRLIndividualArgument) {
                operands.add(((SWRLIndividualArgument) argument).getIndividual());
            } else if (argument instanceof SWRLLiteralArgument) {
                operands.add(((SWRLLiteralArgument) argument).getLiteral());
            } else {
                operands.add(argument);
            }
        }
        return operands;
    }

    /** Joins single operands and collections of them. */
    private static List<Object> list(Object... items) {
        List<Object> operands = new ArrayList<>(items.length);
        for (Object item : items) {
            if (item instanceof Collection) {
                operands.addAll((Collection<?>) item);
            } else {
                operands.add(item);
            }
        }
        return operands;
    }

    private static WhereforeException unknown(Object term) {
        return new WhereforeException("This is not part of a logical axiom: " + term);
    }
}
