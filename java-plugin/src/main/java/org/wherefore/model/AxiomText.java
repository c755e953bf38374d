package org.wherefore.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObject;
import org.wherefore.bridge.OfnReader;
import org.wherefore.bridge.OfnWriter;
import org.wherefore.bridge.Terms;

/**
 * Cuts the editor's rendering of an axiom into names, parts that a justification does not need, and the rest.
 *
 * <p>The renderer gives only a string. A part is found in it by its own rendering, longest part first, so that a short
 * one is not mistaken for a piece of its neighbour.
 */
public final class AxiomText {
    /** A quoted literal, or white space outside one. */
    private static final Pattern SPACING = Pattern.compile("(\"(?:[^\"\\\\]++|\\\\.)*+\")|\\s+");
    private static final String DELIMITERS = " ()[]{},^<>=";

    private final OWLDataFactory factory;
    private final Function<OWLObject, String> renderer;
    private final String text;
    /** For each character, the name or literal that it belongs to. */
    private final OWLObject[] atoms;
    private final BitSet unneeded = new BitSet();

    /** A run of text that looks and acts alike. */
    public static final class Span {
        public final String text;
        /** The name or literal that it renders; null for keywords and punctuation. */
        public final OWLObject atom;
        public final boolean unneeded;

        Span(String text, OWLObject atom, boolean unneeded) {
            this.text = text;
            this.atom = atom;
            this.unneeded = unneeded;
        }
    }

    private AxiomText(OWLDataFactory factory, Function<OWLObject, String> renderer, OWLObject object) {
        this.factory = factory;
        this.renderer = renderer;
        text = render(object);
        atoms = new OWLObject[text.length()];
    }

    /** The spans of an axiom, expression or name. The paths are those of {@code Answer.Shown.unneeded}. */
    public static List<Span> spans(OWLDataFactory factory, Function<OWLObject, String> renderer, OWLObject object,
            List<List<String>> unneededPaths) {
        AxiomText whole = new AxiomText(factory, renderer, object);
        whole.mark(object, 0, whole.text.length(), unneededPaths);
        return whole.spans();
    }

    private List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= text.length(); end++) {
            if (end == text.length() || atoms[end] != atoms[start] || unneeded.get(end) != unneeded.get(start)) {
                spans.add(new Span(text.substring(start, end), atoms[start], unneeded.get(start)));
                start = end;
            }
        }
        return spans;
    }

    /** Marks an object whose text is known to be the given range. */
    private void mark(OWLObject object, int start, int end, List<List<String>> paths) {
        if (paths.contains(List.of())) {
            unneeded.set(start, end);
        }
        if (object instanceof OWLEntity || object instanceof OWLLiteral) {
            Arrays.fill(atoms, start, end, object);
        } else {
            markParts(object, start, end, paths, new BitSet());
        }
    }

    private void markParts(OWLObject object, int start, int end, List<List<String>> paths, BitSet taken) {
        List<Map.Entry<OWLObject, String>> parts = new ArrayList<>();
        Terms.parts(object).forEach(part -> parts.add(Map.entry(part, render(part))));
        parts.sort(Comparator.comparingInt(part -> -part.getValue().length()));
        for (Map.Entry<OWLObject, String> entry : parts) {
            OWLObject part = entry.getKey();
            List<List<String>> rests = paths.stream().filter(path -> !path.isEmpty() && denotes(path.get(0), part))
                    .map(path -> path.subList(1, path.size())).collect(Collectors.toList());
            int at = find(entry.getValue(), start, end, taken);
            if (at >= 0) {
                taken.set(at, at + entry.getValue().length());
                mark(part, at, at + entry.getValue().length(), rests);
            } else {
                // The renderer writes it differently in this place, or not at all.
                markParts(part, start, end, rests, taken);
            }
        }
    }

    private boolean denotes(String ofn, OWLObject part) {
        boolean isName = ofn.startsWith("<") || ofn.startsWith("_:");
        return isName ? OfnWriter.write(part).equals(ofn) : OfnReader.read(factory, ofn).equals(part);
    }

    /** The first place in a range where a text stands as whole words and nothing is taken; negative if none. */
    private int find(String part, int start, int end, BitSet taken) {
        for (int at = text.indexOf(part, start); at >= 0 && at + part.length() <= end && !part.isEmpty();
                at = text.indexOf(part, at + 1)) {
            int after = at + part.length();
            if (isDelimiter(at - 1) && isDelimiter(after) && taken.get(at, after).isEmpty()) {
                return at;
            }
        }
        return -1;
    }

    private boolean isDelimiter(int at) {
        return at < 0 || at >= text.length() || DELIMITERS.indexOf(text.charAt(at)) >= 0;
    }

    private String render(OWLObject object) {
        return SPACING.matcher(renderer.apply(object)).replaceAll(match -> match.group(1) == null ? " " : "$1").trim();
    }
}
