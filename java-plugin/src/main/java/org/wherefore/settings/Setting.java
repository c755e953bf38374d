package org.wherefore.settings;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.protege.editor.core.prefs.Preferences;
import org.protege.editor.core.prefs.PreferencesManager;

/** One stored value. A missing or damaged one reads as the default. */
public class Setting<T> {
    /** The name has the version of the format. Another format gets a node of its own, and may read this one. */
    private static final String NODE = "format-1";

    public final T standard;
    private final Function<Preferences, T> read;
    private final BiConsumer<Preferences, T> write;

    /** A whole number within bounds. */
    public static final class Count extends Setting<Integer> {
        public final int min;
        public final int max;

        Count(String key, int standard, int min, int max) {
            super(standard, store -> Math.max(min, Math.min(max, store.getInt(key, standard))),
                    (store, value) -> store.putInt(key, value));
            this.min = min;
            this.max = max;
        }
    }

    Setting(T standard, Function<Preferences, T> read, BiConsumer<Preferences, T> write) {
        this.standard = standard;
        this.read = read;
        this.write = write;
    }

    static Setting<Boolean> flag(String key, boolean standard) {
        return new Setting<>(standard, store -> store.getBoolean(key, standard),
                (store, value) -> store.putBoolean(key, value));
    }

    static Setting<String> text(String key, String standard) {
        return new Setting<>(standard, store -> store.getString(key, standard),
                (store, value) -> store.putString(key, value));
    }

    /** One of an enum's constants, stored under a name that outlasts the code's. */
    static <E extends Enum<E>> Setting<E> choice(String key, E standard, Function<E, String> name) {
        return new Setting<>(standard, store -> Stream.of(standard.getDeclaringClass().getEnumConstants())
                .filter(value -> name.apply(value).equals(store.getString(key, ""))).findAny().orElse(standard),
                (store, value) -> store.putString(key, name.apply(value)));
    }

    static Setting<Set<String>> texts(String key) {
        return new Setting<>(Set.of(), store -> new TreeSet<>(store.getStringList(key, List.of())),
                (store, value) -> store.putStringList(key, List.copyOf(new TreeSet<>(value))));
    }

    public final T get() {
        return read.apply(store());
    }

    /** Open views take it up with their next request, or at once after {@link Settings#announce}. */
    public final void set(T value) {
        write.accept(store(), value);
    }

    private static Preferences store() {
        return PreferencesManager.getInstance().getPreferencesForSet("org.wherefore", NODE);
    }
}
