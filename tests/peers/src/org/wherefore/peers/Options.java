package org.wherefore.peers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The options of a command line. The usage text declares them: a line that starts with {@code --name [VALUE]}. */
public final class Options {
    /** The repository. */
    public static final Path ROOT = Path.of(System.getProperty("wherefore.root"));

    private final Map<String, String> values = new HashMap<>();

    public Options(String[] arguments, String... usage) {
        Map<String, Boolean> takesValue = new HashMap<>();
        for (String line : usage) {
            String[] words = line.trim().split(" ");
            if (words[0].startsWith("--")) {
                takesValue.put(words[0], !words[1].isEmpty());
            }
        }
        for (int i = 0; i < arguments.length; i++) {
            String name = arguments[i];
            if (name.equals("--help") || name.equals("-h")) {
                System.out.println(String.join("\n", usage));
                System.exit(0);
            } else if (!takesValue.containsKey(name)) {
                refuse("there is no option " + name + "; see --help");
            } else if (takesValue.get(name) && ++i == arguments.length) {
                refuse(name + " needs a value");
            }
            values.put(name, arguments[i]);
        }
    }

    /** Ends the program with the status of a usage error. */
    public static void refuse(String message) {
        System.err.println("error: " + message);
        System.exit(2);
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    public double number(String name, double fallback) {
        if (has(name) && !values.get(name).matches("\\d+(\\.\\d+)?")) {
            refuse(name + " needs a number, not " + values.get(name));
        }
        return has(name) ? Double.parseDouble(values.get(name)) : fallback;
    }

    /** The {@code wherefore} command to run. */
    public Path binary() {
        String target = System.getenv().getOrDefault("CARGO_TARGET_DIR", "target");
        return existingPath("--wherefore", target + "/release/wherefore");
    }

    /** The fallback is relative to the repository. */
    public Path existingPath(String name, String fallback) {
        Path path = has(name) ? Path.of(values.get(name)) : ROOT.resolve(fallback);
        if (!Files.exists(path)) {
            refuse(path + " does not exist; name another with " + name);
        }
        return path.toAbsolutePath().normalize();
    }

    /** The choices that an option lists with commas, or all of them if it is absent. */
    public List<String> subset(String name, Collection<String> choices) {
        List<String> chosen = has(name) ? List.of(values.get(name).split(",")) : new ArrayList<>(choices);
        for (String choice : chosen) {
            if (!choices.contains(choice)) {
                refuse(name + " has no " + choice + "; choose from " + String.join(", ", choices));
            }
        }
        return chosen;
    }
}
