package org.wherefore.peers.compare;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a term is. Generated names tell by their letter. */
enum Sort {
    CLASS("Class", ":[A-Z]|owl:(Thing|Nothing)|(Object|Data)(\\w+(From|Cardinality)|Has\\w+)"
            + "|Object(Intersection|Union|Complement|One)Of"),
    OBJECT_PROPERTY("ObjectProperty", ":[r-u]|owl:\\w+ObjectProperty|ObjectInverseOf"),
    DATA_PROPERTY("DataProperty", ":[pq]|owl:\\w+DataProperty"),
    INDIVIDUAL("NamedIndividual", "_?:[a-d]|_:.*"),
    DATA_RANGE("Datatype", ":z|xsd:(?!min|max|length|pattern)\\w+|owl:(real|rational)|rdfs?:\\w*Literal|Data\\w+Of"
            + "|DatatypeRestriction");

    final String declaration;
    private final Pattern heads;

    Sort(String declaration, String heads) {
        this.declaration = declaration;
        this.heads = Pattern.compile(heads);
    }

    boolean has(Term term) {
        return heads.matcher(term.head).matches();
    }

    /** The names of this sort in some terms, without the built-in ones. */
    List<Term> namesIn(Collection<Term> terms) {
        return terms.stream().flatMap(Term::parts)
                .filter(term -> term.head.startsWith(":") || term.head.startsWith("_:"))
                .distinct().filter(this::has).sorted().collect(Collectors.toList());
    }
}
