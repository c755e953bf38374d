package org.wherefore.peers.compare;

import java.util.ArrayList;
import java.util.List;

/** Random literals and data ranges, mostly from one family so that they overlap. */
final class DataGenerator {
    private static final List<String> BOUNDS =
            List.of("xsd:minInclusive xsd:minExclusive", "xsd:maxInclusive xsd:maxExclusive");

    /** Datatypes that share values, and some of those values. */
    private enum Family {
        NUMBERS("xsd:integer xsd:integer xsd:decimal xsd:nonNegativeInteger xsd:nonPositiveInteger xsd:int owl:real",
                "0^^xsd:integer 1^^xsd:integer 1^^xsd:int 1.0^^xsd:decimal 1.5^^xsd:decimal 2^^xsd:integer "
                + "3^^xsd:integer -1^^xsd:integer"),
        TEXTS("xsd:string xsd:string rdf:PlainLiteral", "a^^xsd:string b^^xsd:string ab^^xsd:string a@en"),
        BOOLEANS("xsd:boolean", "true^^xsd:boolean false^^xsd:boolean"),
        DOUBLES("xsd:double", "1.0^^xsd:double 2.0^^xsd:double 1.0000000000000002^^xsd:double");

        final String datatypes;
        final String literals;

        Family(String datatypes, String literals) {
            this.datatypes = datatypes;
            this.literals = literals;
        }
    }

    private final Dice dice;
    private final Family usual;

    DataGenerator(Dice dice) {
        this.dice = dice;
        usual = dice.percent(50) ? Family.NUMBERS : dice.pick(List.of(Family.values()));
    }

    private Family family() {
        return dice.percent(90) ? usual : dice.pick(List.of(Family.values()));
    }

    Term literal() {
        return literal(family());
    }

    private Term literal(Family family) {
        return Term.atom(dice.word(family.literals).replaceFirst("[^@^]*", "\"$0\""));
    }

    Term range(int depth) {
        Family family = family();
        switch (dice.below(depth == 0 ? 6 : 9)) {
            case 0:
                return Term.LITERAL;
            case 1:
                return Term.of("DataOneOf", literal(), literal());
            case 2:
            case 3:
                return Term.atom(dice.word(family.datatypes));
            case 4:
            case 5:
                return restriction(family);
            case 6:
                return Term.of("DataComplementOf", range(depth - 1));
            default:
                return Term.of(dice.word("DataUnionOf DataIntersectionOf"), range(depth - 1), range(depth - 1));
        }
    }

    private Term restriction(Family family) {
        List<Object> facets = new ArrayList<>();
        if (family == Family.TEXTS && dice.percent(50)) {
            facets.addAll(List.of("xsd:pattern", "\"" + dice.word("a|b a+ [ab]b? ab?") + "\"^^xsd:string"));
        } else if (family == Family.TEXTS) {
            facets.add(dice.word("xsd:length xsd:minLength xsd:maxLength"));
            facets.add("\"" + dice.below(3) + "\"^^xsd:integer");
        } else if (family != Family.BOOLEANS) {
            for (String side : BOUNDS) {
                if (dice.percent(70)) {
                    facets.addAll(List.of(dice.word(side), literal(family)));
                }
            }
        }
        String datatype = dice.word(family.datatypes);
        return facets.isEmpty() ? Term.atom(datatype) : Term.of("DatatypeRestriction", datatype, facets);
    }
}
