package org.wherefore.bridge;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObject;

/** Writes an imports closure, or edits of one, as a string table and integers. native/jni/src/edits.rs has the form. */
final class EditEncoder {
    private static final int ADD = 0;
    private static final int REMOVE = 1;
    private static final int DECLARE = 2;
    private static final int LABEL = 3;

    /** Keyed by string or by IRI: spelling an IRI out at each occurrence would cost more than all the rest. */
    private final Map<Object, Integer> indexes = new HashMap<>();
    private final Bytes strings = new Bytes();
    private final Bytes edits = new Bytes();

    void add(OWLAxiom axiom, int source) {
        state(ADD, axiom, source);
    }

    void remove(OWLAxiom axiom, int source) {
        state(REMOVE, axiom, source);
    }

    void declare(OWLEntity entity) {
        edits.integer(DECLARE);
        term(entity, entity, 0);
    }

    void label(IRI iri, String text) {
        edits.integer(LABEL);
        edits.integer(index(iri));
        edits.integer(index(text));
    }

    boolean isEmpty() {
        return edits.size() == 0;
    }

    /** The message. Only the first of a session names sources. */
    byte[] finish(List<String> sources) {
        Bytes names = new Bytes();
        names.integer(sources.size());
        sources.forEach(source -> names.integer(index(source)));
        Bytes message = new Bytes();
        message.integer(indexes.size());
        for (Bytes section : List.of(strings, names, edits)) {
            message.append(section);
        }
        return message.toByteArray();
    }

    private void state(int kind, OWLAxiom axiom, int source) {
        edits.integer(kind);
        edits.integer(source);
        term(axiom, axiom, 0);
    }

    private void term(OWLObject whole, Object term, int depth) {
        edits.integer(index(Terms.operator(term)));
        Object text = term instanceof OWLEntity ? ((OWLEntity) term).getIRI() : Terms.text(term);
        if (text != null) {
            edits.integer(index(text));
        } else if (term instanceof Integer) {
            edits.integer((Integer) term);
        } else if (depth >= Terms.MAX_DEPTH) {
            throw Terms.tooDeep(whole);
        } else {
            List<Object> operands = Terms.operands(term);
            edits.integer(operands.size());
            for (Object operand : operands) {
                term(whole, operand, depth + 1);
            }
        }
    }

    private int index(Object text) {
        Integer index = indexes.get(text);
        if (index == null) {
            index = indexes.size();
            indexes.put(text, index);
            byte[] utf8 = text.toString().getBytes(StandardCharsets.UTF_8);
            strings.integer(utf8.length);
            strings.writeBytes(utf8);
        }
        return index;
    }

    private static final class Bytes extends ByteArrayOutputStream {
        void integer(int value) {
            int rest = value;
            for (; (rest & ~0x7f) != 0; rest >>>= 7) {
                write(rest & 0x7f | 0x80);
            }
            write(rest);
        }

        void append(Bytes other) {
            write(other.buf, 0, other.count);
        }
    }
}
