package org.wherefore.peers.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;

/** The value of a literal, as far as the data ranges of {@link DataGenerator} can tell values apart. */
final class DataValue {
    private final String text;
    /** The datatype or language tag; xsd:decimal for every decimal number. */
    private final String type;
    /** Null unless it is a real number or a finite double. */
    private final BigDecimal number;

    DataValue(Term literal) {
        int end = literal.head.lastIndexOf('"');
        text = literal.head.substring(1, end).replaceAll("\\\\(.)", "$1");
        String written = literal.head.substring(end + 1).replace("^^", "");
        type = written.matches("xsd:(decimal|int|\\w*[iI]nteger)") ? "xsd:decimal" : written;
        if (type.equals("owl:rational")) {
            String[] parts = text.split("/");
            number = new BigDecimal(parts[0]).divide(new BigDecimal(parts[1]), MathContext.DECIMAL128);
        } else if (type.equals("xsd:double") && !text.equals("NaN")) {
            double value = Double.parseDouble(text.replace("INF", "Infinity"));
            number = new BigDecimal(Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value)));
        } else {
            number = type.equals("xsd:decimal") ? new BigDecimal(text).stripTrailingZeros() : null;
        }
    }

    boolean isIn(String datatype) {
        boolean isInteger = type.equals("xsd:decimal") && number.scale() <= 0;
        switch (datatype) {
            case "rdfs:Literal":
                return true;
            case "owl:real":
                return type.equals("xsd:decimal") || type.equals("owl:rational");
            case "xsd:integer":
                return isInteger;
            case "xsd:int":
                return isInteger && number.toBigInteger().bitLength() < Integer.SIZE;
            case "xsd:nonNegativeInteger":
                return isInteger && number.signum() >= 0;
            case "xsd:nonPositiveInteger":
                return isInteger && number.signum() <= 0;
            case "rdf:PlainLiteral":
                return type.equals("xsd:string") || type.startsWith("@");
            default:
                return type.equals(datatype);
        }
    }

    /** Whether a value of the restricted datatype meets a facet. */
    boolean meets(String facet, DataValue limit) {
        if (facet.equals("xsd:pattern")) {
            return text.matches(limit.text);
        }
        BigDecimal size = facet.endsWith("ength") ? new BigDecimal(text.codePoints().count()) : number;
        if (size == null) {
            return false;
        }
        int order = size.compareTo(limit.number);
        return order == 0 ? !facet.endsWith("Exclusive") : facet.startsWith(order > 0 ? "xsd:min" : "xsd:max");
    }

    private List<Object> identity() {
        boolean isDouble = type.equals("xsd:double") && !text.endsWith("INF");
        return List.of(type, isDouble ? Double.valueOf(text) : type.equals("xsd:decimal") ? number : text);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DataValue && identity().equals(((DataValue) other).identity());
    }

    @Override
    public int hashCode() {
        return Objects.hash(identity());
    }
}
