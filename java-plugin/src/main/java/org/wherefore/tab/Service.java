package org.wherefore.tab;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wherefore.spi.MissingEntailmentService;
import org.wherefore.spi.Problem;
import org.wherefore.ui.Extension;
import org.wherefore.ui.LiveView;
import org.wherefore.ui.Workbench;

/** An entry of the tab's method chooser. Its class is loaded when it is first chosen, and its faults stay with it. */
public final class Service {
    private final Extension<MissingEntailmentService> extension;
    /** Null until it is needed; empty if it could not be started. */
    private Optional<MissingEntailmentService> instance;

    private Service(Extension<MissingEntailmentService> extension) {
        this.extension = extension;
    }

    /** All that are installed. */
    public static List<Service> all() {
        return Extension.<MissingEntailmentService>all("missingEntailmentService").stream().map(Service::new)
                .collect(Collectors.toList());
    }

    public String id() {
        return extension.getId();
    }

    @Override
    public String toString() {
        return extension.parameter("name", id());
    }

    String description() {
        return extension.parameter("description", "");
    }

    Optional<String> objection(Workbench workbench, Problem problem) {
        if (instance == null) {
            instance = extension.create(service -> service.setup(workbench.kit(), id()));
        }
        try {
            return instance.isEmpty() ? Optional.of("This method could not be started. Protégé's log says why.")
                    : Objects.requireNonNull(instance.get().getObjection(problem), "its objection is null");
        } catch (RuntimeException | LinkageError e) {
            return Optional.of("This method failed: " + e);
        }
    }

    /** It must have had no objection. */
    LiveView explain(Workbench workbench, Problem problem) {
        return ForeignView.of(workbench, () -> instance.orElseThrow().explain(problem));
    }

    void dispose() {
        if (instance != null) {
            instance.ifPresent(Extension::dispose);
        }
    }
}
