package org.wherefore.bridge;

import java.util.Collection;
import java.util.List;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLFacetRestriction;
import org.semanticweb.owlapi.model.OWLHasKeyAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.SWRLVariable;

/** Writes axioms and expressions in functional syntax, with every IRI in full and no annotations. */
public final class OfnWriter {
    private final StringBuilder out = new StringBuilder();
    private final OWLObject whole;
    private int depth;

    private OfnWriter(OWLObject whole) {
        this.whole = whole;
    }

    public static String write(OWLObject object) {
        OfnWriter writer = new OfnWriter(object);
        writer.term(object);
        return writer.out.toString();
    }

    private void term(Object term) {
        String text = Terms.text(term);
        if (term instanceof OWLAnonymousIndividual) {
            out.append("_:").append(text);
        } else if (term instanceof SWRLVariable) {
            out.append("Variable(<").append(text).append(">)");
        } else if (text != null) {
            out.append('<').append(text).append('>');
        } else if (term instanceof Integer) {
            out.append(term);
        } else if (term instanceof OWLLiteral) {
            literal((OWLLiteral) term);
        } else if (term instanceof OWLFacetRestriction) {
            terms("", Terms.operands(term), "");
        } else if (term instanceof OWLHasKeyAxiom) {
            OWLHasKeyAxiom key = (OWLHasKeyAxiom) term;
            terms("HasKey(", List.of(key.getClassExpression()), " ");
            terms("(", key.getObjectPropertyExpressions(), ") ");
            terms("(", key.getDataPropertyExpressions(), "))");
        } else {
            terms(Terms.operator(term) + "(", Terms.operands(term), ")");
        }
    }

    private void literal(OWLLiteral literal) {
        out.append('"').append(literal.getLiteral().replace("\\", "\\\\").replace("\"", "\\\"")).append('"');
        if (literal.hasLang()) {
            out.append('@').append(literal.getLang());
        } else if (!literal.isRDFPlainLiteral()) {
            out.append("^^");
            term(literal.getDatatype());
        }
    }

    private void terms(String before, Collection<?> terms, String after) {
        if (depth++ >= Terms.MAX_DEPTH) {
            throw Terms.tooDeep(whole);
        }
        out.append(before);
        String separator = "";
        for (Object term : terms) {
            out.append(separator);
            term(term);
            separator = " ";
        }
        out.append(after);
        depth--;
    }
}
