package org.wherefore.host;

import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.runtime.IExtension;
import org.protege.editor.core.plugin.PluginUtilities;

/** Reads one of EVEE's extension points under both of its bundle ids. */
final class Points {
    private static final Map<String, String> IDS =
            Map.of("0.4", "de.tu_dresden.inf.lat.evee", "0.5", "io.github.de-tu-dresden-inf-lat");

    private Points() {
    }

    /** New instances, by EVEE's version and the value of a parameter. */
    static <T> Map<String, T> instances(String point, String parameter, Class<T> type) {
        Map<String, T> instances = new TreeMap<>();
        PluginUtilities plugins = PluginUtilities.getInstance();
        IDS.forEach((version, id) -> {
            for (IExtension extension : plugins.getExtensionRegistry().getExtensionPoint(id, point).getExtensions()) {
                try {
                    instances.put(version + " " + PluginUtilities.getAttribute(extension, parameter),
                            type.cast(plugins.getExtensionObject(extension, "class")));
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            }
        });
        return instances;
    }
}
