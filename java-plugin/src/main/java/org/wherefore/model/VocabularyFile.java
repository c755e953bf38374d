package org.wherefore.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLEntity;

/** A file of permitted names. It is written in EVEE's format; that, or a plain list of IRIs and labels, is read. */
public final class VocabularyFile {
    /** EVEE has no heading for data properties, and passes over them under that of the object properties. */
    private static final Map<EntityType<?>, String> HEADINGS = Map.of(EntityType.CLASS, "CLASSES",
            EntityType.OBJECT_PROPERTY, "OBJECT_PROPERTIES", EntityType.DATA_PROPERTY, "OBJECT_PROPERTIES",
            EntityType.NAMED_INDIVIDUAL, "INDIVIDUALS");
    private static final Set<String> WITHOUT_EFFECT = Set.of("USE_SIGNATURE", "TRUE", "FALSE", "OWL_THING",
            "OWL_NOTHING", "OWL_TOP_OBJECT_PROPERTY", "OWL_BOTTOM_OBJECT_PROPERTY");

    private VocabularyFile() {
    }

    public static void save(Path file, Vocabulary vocabulary, NameIndex index) throws IOException {
        List<OWLEntity> names = NameIndex.entities(index.matches(""));
        StringBuilder text = new StringBuilder("USE_SIGNATURE\nTRUE\n");
        NameIndex.KINDS.stream().map(HEADINGS::get).distinct().forEach(heading -> {
            text.append(heading).append('\n');
            names.stream().filter(name -> isUnder(heading, name) && vocabulary.permits(name))
                    .forEach(name -> text.append(name.getIRI()).append('\n'));
        });
        UserFiles.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
    }

    public static Loaded<OWLEntity> load(Path file, NameIndex index) throws IOException {
        Map<String, List<OWLEntity>> spellings = new HashMap<>();
        for (NameIndex.Name name : index.matches("")) {
            IRI iri = name.entity.getIRI();
            Stream.of(iri.toString(), iri.getShortForm(), name.toString()).distinct().forEach(
                    spelling -> spellings.computeIfAbsent(spelling, key -> new ArrayList<>(1)).add(name.entity));
        }
        List<String> lines = UserFiles.text(file).lines().map(String::strip).collect(Collectors.toList());
        boolean evee = lines.contains("USE_SIGNATURE");
        Loaded<OWLEntity> loaded = new Loaded<>();
        String heading = null;
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            if (evee && HEADINGS.containsValue(line)) {
                heading = line;
            } else if (!line.isEmpty() && !line.startsWith("#") && !(evee && WITHOUT_EFFECT.contains(line))) {
                String under = heading;
                List<OWLEntity> found = spellings.getOrDefault(line,
                        spellings.getOrDefault(line.replaceFirst("^[<'](.*)[>']$", "$1"), List.of())).stream()
                        .filter(name -> under == null || isUnder(under, name)).collect(Collectors.toList());
                if (found.stream().map(OWLEntity::getIRI).distinct().count() == 1) {
                    loaded.items.addAll(found);
                } else {
                    loaded.leftOut.add("line " + (at + 1) + ": " + line.substring(0, Math.min(line.length(), 200))
                            + (found.isEmpty() ? " is not in the ontology" : " names several things; use the IRI"));
                }
            }
        }
        if (loaded.items.isEmpty() && !(evee && loaded.leftOut.isEmpty())) {
            throw new IOException(file + " has no name of this ontology.");
        }
        return loaded;
    }

    private static boolean isUnder(String heading, OWLEntity name) {
        return HEADINGS.get(name.getEntityType()).equals(heading);
    }
}
