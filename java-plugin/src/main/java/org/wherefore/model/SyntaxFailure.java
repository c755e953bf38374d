package org.wherefore.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.semanticweb.owlapi.model.EntityType;

/** A text that is no axiom: where it goes wrong, and what could stand there. Completion offers exactly that. */
public final class SyntaxFailure extends Exception {
    private static final long serialVersionUID = 1;
    private static final int LISTED_KEYWORDS = 8;

    public final int start;
    /** The word at that place; empty at the end of the text. */
    public final String found;
    public final transient Set<EntityType<?>> names = new LinkedHashSet<>();
    public final transient Set<String> keywords = new LinkedHashSet<>();
    /** A cause other than a wrong word, or null. */
    String problem;

    SyntaxFailure(int start, String found) {
        super(null, null, false, false);
        this.start = start;
        this.found = found;
    }

    @Override
    public String getMessage() {
        if (problem != null) {
            return problem;
        }
        List<String> expected = new ArrayList<>();
        for (EntityType<?> type : names) {
            String noun = type.getPrintName().toLowerCase(Locale.ROOT).replace("named ", "");
            expected.add((noun.matches("[io].*") ? "an " : "a ") + noun);
        }
        if (names.isEmpty()) {
            keywords.stream().limit(LISTED_KEYWORDS).forEach(keyword -> expected.add("“" + keyword + "”"));
        }
        String opening = found.isEmpty() ? "The axiom is not finished." : "“" + found + "” does not fit here.";
        boolean more = !keywords.isEmpty() && (!names.isEmpty() || keywords.size() > LISTED_KEYWORDS);
        return expected.isEmpty() ? opening
                : opening + " Expected " + String.join(", ", expected) + (more ? " or a keyword." : ".");
    }
}
