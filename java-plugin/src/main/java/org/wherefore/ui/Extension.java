package org.wherefore.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IExtension;
import org.protege.editor.core.plugin.AbstractPluginLoader;
import org.protege.editor.core.plugin.AbstractProtegePlugin;
import org.protege.editor.core.plugin.ProtegePluginInstance;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Another bundle's contribution to one of our extension points, or our own. */
public final class Extension<T extends ProtegePluginInstance> extends AbstractProtegePlugin<T> {
    private static final Logger LOG = LoggerFactory.getLogger(Extension.class);

    private Extension(IExtension extension) {
        super(extension);
    }

    /** The contributions to a point, by their parameter {@code index}, then by id. */
    public static <T extends ProtegePluginInstance> List<Extension<T>> all(String point) {
        AbstractPluginLoader<Extension<T>> loader = new AbstractPluginLoader<>("org.wherefore", point) {
            @Override
            protected Extension<T> createInstance(IExtension extension) {
                return new Extension<>(extension);
            }
        };
        return loader.getPlugins().stream().filter(extension -> extension.getId() != null)
                .sorted(Comparator.comparing((Extension<T> extension) -> extension.parameter("index", "Z"))
                        .thenComparing(Extension::getId)).collect(Collectors.toList());
    }

    public String parameter(String name, String absent) {
        return getPluginProperty(name, absent);
    }

    /** An initialised instance. One that fails is logged and left out, so that the others still work. */
    public Optional<T> create(Consumer<T> setUp) {
        try {
            T instance = newInstance();
            setUp.accept(instance);
            instance.initialise();
            return Optional.of(instance);
        } catch (Exception | LinkageError e) {
            LOG.warn("The extension {} could not be started: {}", getId(), e.toString());
            return Optional.empty();
        }
    }

    /** Disposes of an instance, whatever it throws. */
    public static void dispose(ProtegePluginInstance instance) {
        try {
            instance.dispose();
        } catch (Exception | LinkageError e) {
            LOG.warn("{} could not be disposed of: {}", instance.getClass().getName(), e.toString());
        }
    }
}
