package org.wherefore.settings;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wherefore.model.Measure;
import org.wherefore.model.ProofMethod;

/** All settings. They are shared by Protégé's windows. */
public final class Settings {
    public static final Setting.Count TIME_LIMIT = new Setting.Count("time-limit-seconds", 60, 1, 86_400);
    public static final Setting.Count MEMORY_LIMIT = new Setting.Count("memory-limit-mb", 2048, 16, 1 << 20);

    /** The full ids of extensions. */
    public static final Setting<Set<String>> DISABLED_METHODS = Setting.texts("disabled-methods");
    public static final Setting<String> METHOD = Setting.text("default-method", "org.wherefore.ask");
    public static final Setting.Count HYPOTHESES = new Setting.Count("hypotheses-per-batch", 10, 1, 1000);
    public static final Setting<Boolean> STARTS_PERMITTED = Setting.flag("vocabulary-starts-permitted", true);
    public static final Setting.Count CLASSES_SHOWN = new Setting.Count("classes-per-element", 2, 0, 10);

    public static final Setting.Count CONNECTION_TIME_LIMIT =
            new Setting.Count("connection-minimal-time-limit-seconds", 10, 1, 86_400);
    public static final Setting<Boolean> REMOVE_REDUNDANT = Setting.flag("connection-minimal-remove-redundant", true);
    public static final Setting<Boolean> SIMPLIFY = Setting.flag("connection-minimal-simplify", true);
    public static final Setting<Boolean> ORDER = Setting.flag("connection-minimal-order", true);

    public static final Setting<Set<String>> DISABLED_PROOF_METHODS = Setting.texts("disabled-proof-methods");
    public static final Setting<String> PROOF_METHOD = Setting.text("default-proof-method", "auto");
    public static final Setting<Measure> MEASURE = Setting.choice("proof-measure", Measure.SIZE, Measure::libraryName);
    public static final Setting.Count JUSTIFICATIONS = new Setting.Count("justifications-per-batch", 10, 1, 1000);
    /** The IRIs of the known vocabulary. */
    public static final Setting<Set<String>> KNOWN = Setting.texts("known-names");

    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

    private Settings() {
    }

    /** The enabled ones, the default first. */
    public static List<ProofMethod> proofMethods() {
        return enabled(List.of(ProofMethod.values()), ProofMethod::libraryName, DISABLED_PROOF_METHODS, PROOF_METHOD);
    }

    /** The methods that are not disabled, the default first. The default is there even if it is disabled. */
    public static <T> List<T> enabled(List<T> methods, Function<T, String> id, Setting<Set<String>> disabled,
            Setting<String> preferred) {
        Set<String> off = disabled.get();
        String first = preferred.get();
        List<T> enabled = methods.stream()
                .filter(method -> id.apply(method).equals(first) || !off.contains(id.apply(method)))
                .sorted(Comparator.comparing(method -> !id.apply(method).equals(first))).collect(Collectors.toList());
        return enabled.isEmpty() ? methods : enabled;
    }

    /** Tells all windows that settings have changed. */
    public static void announce() {
        LISTENERS.forEach(Runnable::run);
    }

    public static void addListener(Runnable listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(Runnable listener) {
        LISTENERS.remove(listener);
    }
}
