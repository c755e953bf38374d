//! The examples of the W3C specifications, and the set algebra against direct evaluation.

use std::collections::BTreeSet;

use wherefore_owl::functional::{parse_term, render};
use wherefore_owl::{Prefixes, Sorts, Term, Terms};

use super::{DataError, Value, ValueSet, satisfies};

#[derive(Default)]
struct Map(Terms);

impl Map {
    fn term(&self, text: &str, sort: Sorts) -> Term {
        parse_term(&self.0, &Prefixes::default(), text, sort).unwrap_or_else(|error| panic!("{text}: {error}"))
    }

    /// Reads `lexical^^type` or `text@tag`.
    fn value(&self, text: &str) -> Result<Value, DataError> {
        let literal = match (text.rsplit_once("^^"), text.rsplit_once('@')) {
            (Some((lexical, datatype)), _) => self.0.literal(lexical, self.term(datatype, Sorts::DATA_RANGE)),
            (None, tagged) => self.0.lang_literal(tagged.map_or(text, |t| t.0), tagged.map_or("", |t| t.1)),
        };
        Value::of(&self.0, literal)
    }

    fn set(&self, range: &str) -> Result<ValueSet, DataError> {
        ValueSet::of(&self.0, self.term(range, Sorts::DATA_RANGE))
    }

    /// Membership, by both procedures.
    fn holds(&self, range: &str, value: &str) -> bool {
        let value = self.value(value).unwrap();
        let direct = satisfies(&self.0, &value, self.term(range, Sorts::DATA_RANGE)).unwrap();
        assert_eq!(self.set(range).unwrap().contains(&value), direct, "{value:?} in {range}");
        direct
    }

    fn sample(&self, range: &str, count: usize) -> Vec<String> {
        let text = |value: &Value| {
            let parts = value.to_literal(&self.0).map(|literal| self.0.args(literal)).unwrap_or_default();
            let texts = parts.iter().filter(|&&part| self.0.op(part) == wherefore_owl::Op::Text);
            texts.map(|&part| self.0.text(part)).collect::<Vec<_>>().join("@")
        };
        self.set(range).unwrap().sample(count).iter().map(text).collect()
    }
}

fn pattern(source: &str) -> String {
    format!("DatatypeRestriction(xsd:string xsd:pattern \"{}\")", source.replace('\\', "\\\\"))
}

fn between(datatype: &str, kind: &str, min: &str, max: &str) -> String {
    format!("DatatypeRestriction({datatype} xsd:min{kind} \"{min}\"^^{datatype} xsd:max{kind} \"{max}\"^^{datatype})")
}

#[test]
fn identity_is_by_value() {
    let groups: &[&[&str]] = &[
        &["1^^xsd:int", "1.0^^xsd:decimal", "+01^^xsd:unsignedByte", "3/3^^owl:rational", " 1.^^xsd:decimal"],
        &["-.5^^xsd:decimal", "-1/2^^owl:rational"],
        &["0^^xsd:integer", "-0^^xsd:nonNegativeInteger"],
        &["1^^xsd:float", "1.00000001^^xsd:float", "10E-1^^xsd:float"],
        &["1^^xsd:double"],
        &["0^^xsd:float"],
        &["-0^^xsd:float", "-1e-99^^xsd:float"],
        &["INF^^xsd:float", "1e39^^xsd:float", "+INF^^xsd:float"],
        &["NaN^^xsd:double"],
        &["a", "a^^xsd:NCName", "a@^^rdf:PlainLiteral"],
        &["a@en", "a@EN^^rdf:PlainLiteral"],
        &["a^^xsd:anyURI"],
        &["1^^xsd:boolean", "true^^xsd:boolean"],
        &["0aFF^^xsd:hexBinary", "0Aff^^xsd:hexBinary"],
        &["Cv8=^^xsd:base64Binary", "Cv 8=^^xsd:base64Binary"],
        &["1956-06-25T04:00:00-05:00^^xsd:dateTime", "1956-06-25T04:00:00.0-05:00^^xsd:dateTimeStamp"],
        &["1956-06-25T10:00:00+01:00^^xsd:dateTime"],
        &["1999-12-31T24:00:00^^xsd:dateTime", "2000-01-01T00:00:00^^xsd:dateTime"],
        &["-0004-02-29T23:59:59.25Z^^xsd:dateTime", "-0004-02-29T23:59:59.250-00:00^^xsd:dateTime"],
        &["<a y='&#38;' x='1' xmlns:u='u:'/>^^rdf:XMLLiteral", "<a x=\"1\" y=\"&amp;\"></a>^^rdf:XMLLiteral"],
        &[
            "<u:a xmlns:u='u:'><u:b xmlns:u='u:'/></u:a>^^rdf:XMLLiteral",
            "<u:a xmlns:u='u:'><u:b/></u:a>^^rdf:XMLLiteral",
        ],
    ];
    let (map, mut distinct) = (Map::default(), BTreeSet::new());
    for group in groups {
        let first = map.value(group[0]).unwrap();
        for literal in *group {
            assert_eq!(map.value(literal).as_ref(), Ok(&first), "{literal}");
        }
        assert_eq!(Value::of(&map.0, first.to_literal(&map.0).unwrap()).as_ref(), Ok(&first));
        assert!(distinct.insert(first), "{}", group[0]);
    }
}

#[test]
fn faulty_literals_and_facets_are_errors() {
    let map = Map::default();
    let literals = "1.0^^xsd:integer|128^^xsd:byte|1_0^^xsd:int|1e3^^xsd:decimal|.^^xsd:decimal|.-5^^xsd:decimal|\
        1/0^^owl:rational|1^^owl:real|inf^^xsd:double|1e^^xsd:float|yes^^xsd:boolean|ABC^^xsd:hexBinary|é^^xsd:hexBinary|\
        QQ^^xsd:base64Binary|a  b^^xsd:token|a:b^^xsd:NCName|a@en_US|a\0|1900-02-29T00:00:00^^xsd:dateTime|\
        2000-01-01T24:00:01^^xsd:dateTime|2000-01-01T00:00:00+14:01^^xsd:dateTime|2000-01-01^^xsd:dateTime|\
        2000-01-01T00:00:00^^xsd:dateTimeStamp|<a>^^rdf:XMLLiteral|<p:a/>^^rdf:XMLLiteral|&x;^^rdf:XMLLiteral";
    for literal in literals.split('|').chain([&*format!("{}^^xsd:integer", "9".repeat(5_000))]) {
        assert!(matches!(map.value(literal), Err(DataError::Invalid(_))), "{literal}");
    }
    let facets = [
        r#"xsd:double xsd:minInclusive "1"^^xsd:string"#,
        r#"xsd:integer xsd:totalDigits "1"^^xsd:integer"#,
        r#"xsd:string xsd:length "-1"^^xsd:integer"#,
        r#"xsd:string xsd:length "99999999999"^^xsd:integer"#,
        r#"xsd:string rdf:langRange "en""#,
    ];
    let patterns =
        ["(a", "a)", "[b-a]", "[]", "a**", "a{2,1}", r"\b", r"\p{IsNowhere}", "[ab]*a[ab]{30}", "(a{999}){999}"];
    for range in facets.map(|text| format!("DatatypeRestriction({text})")).into_iter().chain(patterns.map(pattern)) {
        assert!(matches!(map.set(&range), Err(DataError::Invalid(_))), "{range}");
    }
    assert_eq!(map.value("2000-01-01^^xsd:date"), Err(DataError::OutsideMap));
    assert_eq!(map.set("DataUnionOf(rdfs:Literal xsd:date)").err(), Some(DataError::OutsideMap));
}

#[test]
fn finite_ranges_have_their_size() {
    let map = Map::default();
    let instant = "1956-01-01T04:00:00-05:00";
    for (range, size) in [
        (between("xsd:float", "Exclusive", "0.0", "1.401298464324817E-45"), 0),
        (between("xsd:float", "Inclusive", "0", "0"), 2),
        (between("xsd:double", "Inclusive", "NaN", "NaN"), 0),
        (between("xsd:float", "Inclusive", "16777216", "16777220"), 3),
        (between("xsd:integer", "Exclusive", "-3", "3"), 5),
        (between("xsd:decimal", "Inclusive", "0.5", "0.5"), 1),
        (between("xsd:dateTime", "Inclusive", instant, instant), 1_681),
        (between("xsd:dateTime", "Inclusive", &instant[..19], &instant[..19]), 1),
        ("DataIntersectionOf(xsd:byte DataComplementOf(xsd:unsignedByte))".into(), 128),
        (format!("DataIntersectionOf(xsd:decimal {})", between("owl:rational", "Inclusive", "1/3", "1/3")), 0),
        (r#"DatatypeRestriction(xsd:hexBinary xsd:maxLength "1"^^xsd:int)"#.into(), 257),
        (r#"DatatypeRestriction(xsd:language xsd:maxLength "2"^^xsd:int)"#.into(), 52 + 52 * 52),
        (r#"DatatypeRestriction(xsd:string xsd:pattern "(ab)*" xsd:length "99999"^^xsd:int)"#.into(), 0),
        (r#"DatatypeRestriction(xsd:string xsd:pattern "(ab)*" xsd:length "99998"^^xsd:int)"#.into(), 1),
        (pattern("[a-z-[aeiou]]?|é{2,3}"), 24),
        ("DataIntersectionOf(xsd:NCName DataComplementOf(xsd:token))".into(), 0),
        ("DataIntersectionOf(xsd:boolean DataComplementOf(DataOneOf(\"1\"^^xsd:boolean)))".into(), 1),
    ] {
        assert_eq!(map.set(&range).unwrap().sample(5_000).len(), size, "{range}");
    }
}

#[test]
fn facets_follow_the_specifications() {
    let map = Map::default();
    let day = between("xsd:dateTime", "Inclusive", "2000-01-01T00:00:00Z", "2000-01-03T00:00:00Z");
    let german = r#"DatatypeRestriction(rdf:PlainLiteral rdf:langRange "de-*-DE")"#.to_owned();
    for (range, members, others) in [
        (day, "2000-01-01T14:00:01^^xsd:dateTime", "2000-01-01T14:00:00^^xsd:dateTime"),
        (german, "a@de-DE a@de-Latn-DE-1996 a@de-DE-x-goethe", "a a@de a@de-x-DE a@de-Deva"),
        (pattern("^a.$"), "^ab$ ^a😀$", "ab ^a\n$ ^ab$@en"),
        (pattern(r"\i\c*-\d"), "é.-7 a-٣", "1a-7 a-x"),
        (pattern(r"[^\w-[!]]+[+-]"), "_?- ,+", "!- a+"),
        (pattern(r"\p{IsGreek}\P{Lu}|[a&&~]"), "Ωa & ~", "ΩA aa"),
    ] {
        assert!(members.split(' ').all(|value| map.holds(&range, value)), "{range}");
        assert!(!others.split(' ').any(|value| map.holds(&range, value)), "{range}");
    }
}

#[test]
fn samples_are_readable() {
    let map = Map::default();
    for (range, expected) in [
        ("rdfs:Literal".into(), ["0", "1", "2"]),
        ("xsd:negativeInteger".into(), ["-1", "-2", "-3"]),
        ("xsd:string".into(), ["a", "b", "c"]),
        ("rdf:langString".into(), ["a@en", "b@en", "c@en"]),
        (between("xsd:decimal", "Exclusive", "0", "1"), ["0.1", "0.2", "0.3"]),
        (between("xsd:float", "Exclusive", "0", "2"), ["1.0", "0.1", "0.2"]),
        (pattern(r"[A-Z]\d{2}"), ["A00", "A01", "A02"]),
        ("xsd:dateTime".into(), ["2000-01-01T00:00:00Z", "2000-01-02T00:00:00Z", "2000-01-03T00:00:00Z"]),
        ("DataIntersectionOf(owl:real DataComplementOf(xsd:decimal))".into(), ["1/3", "2/3", "4/3"]),
        ("DataIntersectionOf(owl:real DataComplementOf(owl:rational))".into(), ["", "", ""]),
    ] {
        assert_eq!(map.sample(&range, 3), expected, "{range}");
    }
}

#[test]
fn a_product_past_the_limit_is_never_called_empty() {
    let map = Map::default();
    let [a, b] = ["(a{211})*", "(a{223})*"].map(|source| map.set(&pattern(source)).unwrap());
    let both = a.intersection(&b);
    assert!(a.is_exact() && !both.is_exact());
    assert!(!both.is_empty() && !both.complement().is_empty());
}

struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }

    fn pick<'a>(&mut self, choices: &'a str) -> &'a str {
        choices.split(' ').nth(self.below(choices.split(' ').count())).unwrap()
    }

    fn range(&mut self, family: &Family, depth: usize) -> String {
        let literal = |text: &str| match text.split_once("^^") {
            Some((lexical, datatype)) => format!("\"{lexical}\"^^{datatype}"),
            None => format!("\"{text}\""),
        };
        match self.below(if depth == 0 { 4 } else { 10 }) {
            0 => self.pick(family.datatypes).into(),
            1 => format!("DataOneOf({} {})", literal(self.pick(family.values)), literal(self.pick(family.values))),
            2 | 3 => {
                let facets =
                    (0..=self.below(2)).map(|_| family.facets[self.below(family.facets.len())]).collect::<Vec<_>>();
                let facets =
                    facets.iter().map(|facet| format!(" {} {}", self.pick(facet.0), literal(self.pick(facet.1))));
                let facets: String = facets.collect();
                format!("DatatypeRestriction({}{facets})", self.pick(family.datatypes))
            }
            4 | 5 => format!("DataComplementOf({})", self.range(family, depth - 1)),
            6 => format!("DataUnionOf({} {})", self.range(family, depth - 1), self.range(family, depth - 1)),
            _ => format!("DataIntersectionOf({} {})", self.range(family, depth - 1), self.range(family, depth - 1)),
        }
    }
}

/// Datatypes that overlap, with values that lie close together and the facets that they all allow.
struct Family {
    datatypes: &'static str,
    values: &'static str,
    facets: &'static [(&'static str, &'static str)],
}

const BOUNDS: &str = "xsd:minInclusive xsd:minExclusive xsd:maxInclusive xsd:maxExclusive";
const LENGTHS: (&str, &str) = ("xsd:length xsd:minLength xsd:maxLength", "0^^xsd:int 1^^xsd:int 2^^xsd:int 3^^xsd:int");
const PATTERNS: (&str, &str) = ("xsd:pattern", "a* (ab)+ [ab]{1,2} .*b a|1|: [^a]* .?.? [a-c-[b]]+1?");
const NUMBERS: &str = "-1^^xsd:int 0^^xsd:int 1/3^^owl:rational .5^^xsd:decimal 1^^xsd:int 2^^xsd:int 128^^xsd:int";
const FLOATS: &str = "-INF^^xsd:float -1e-45^^xsd:float -0^^xsd:float 0^^xsd:float 1e-45^^xsd:float 1^^xsd:float \
    1.0000001^^xsd:float INF^^xsd:float NaN^^xsd:float";
const DOUBLES: &str = "-INF^^xsd:double -2^^xsd:double -0^^xsd:double 0^^xsd:double INF^^xsd:double NaN^^xsd:double";
const TIMES: &str = "2001-01-01T00:00:00Z^^xsd:dateTime 2001-01-01T01:00:00+01:00^^xsd:dateTime \
    2001-01-01T00:00:00^^xsd:dateTime 2001-01-01T14:00:00^^xsd:dateTime 2001-01-01T14:00:00.5^^xsd:dateTime \
    2001-01-02T04:00:00Z^^xsd:dateTime 1600-12-31T10:00:00^^xsd:dateTime";
const FAMILIES: [Family; 7] = [
    Family {
        datatypes: "owl:real owl:rational xsd:decimal xsd:integer xsd:byte xsd:positiveInteger xsd:unsignedLong",
        values: NUMBERS,
        facets: &[(BOUNDS, NUMBERS)],
    },
    Family { datatypes: "xsd:float", values: FLOATS, facets: &[(BOUNDS, FLOATS)] },
    Family { datatypes: "xsd:double", values: DOUBLES, facets: &[(BOUNDS, DOUBLES)] },
    Family { datatypes: "xsd:dateTime xsd:dateTimeStamp", values: TIMES, facets: &[(BOUNDS, TIMES)] },
    Family {
        datatypes: "xsd:string xsd:normalizedString xsd:token xsd:language xsd:Name xsd:NCName xsd:NMTOKEN xsd:anyURI",
        values: " a b ab aa 1 : a1 é a\tb a^^xsd:anyURI",
        facets: &[LENGTHS, PATTERNS],
    },
    Family {
        datatypes: "rdf:PlainLiteral rdf:langString",
        values: "a ab @en^^rdf:PlainLiteral a@en^^rdf:PlainLiteral b@en-gb^^rdf:PlainLiteral a@de-x-gb^^rdf:PlainLiteral",
        facets: &[LENGTHS, PATTERNS, ("rdf:langRange", "* en en-GB *-gb de de-x")],
    },
    Family {
        datatypes: "xsd:hexBinary xsd:base64Binary",
        values: "^^xsd:hexBinary 00^^xsd:hexBinary 0001^^xsd:hexBinary AA==^^xsd:base64Binary true^^xsd:boolean",
        facets: &[LENGTHS],
    },
];

#[test]
fn the_algebra_agrees_with_direct_evaluation() {
    const COUNT: usize = 8;
    let (map, mut random) = (Map::default(), Random(1));
    for family in &FAMILIES {
        let ranges: Vec<Term> = (0..150).map(|_| map.term(&random.range(family, 3), Sorts::DATA_RANGE)).collect();
        let sets: Vec<ValueSet> = ranges.iter().map(|&range| ValueSet::of(&map.0, range).unwrap()).collect();
        let named = family.values.split(' ').map(|text| map.value(text).unwrap());
        let probes: BTreeSet<Value> = named.chain(sets.iter().flat_map(|set| set.sample(COUNT))).collect();
        for (&range, set) in ranges.iter().zip(&sets) {
            let (text, sample) = (render(&map.0, range), set.sample(COUNT));
            assert_eq!(sample.iter().collect::<BTreeSet<_>>().len(), sample.len(), "{text}");
            assert_eq!(set.is_empty(), sample.is_empty(), "{text}");
            assert!(set.intersection(&set.complement()).is_empty(), "{text}");
            for value in &probes {
                let is_member = satisfies(&map.0, value, range).unwrap();
                assert_eq!(set.contains(value), is_member, "{value:?} in {text}");
                if sample.contains(value) || sample.len() < COUNT {
                    assert_eq!(sample.contains(value), is_member, "{value:?} in the sample of {text}");
                }
            }
        }
        for (value, literal) in probes.iter().filter_map(|value| Some((value, value.to_literal(&map.0)?))) {
            assert_eq!(Value::of(&map.0, literal).as_ref(), Ok(value));
        }
    }
}
