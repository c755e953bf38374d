package org.wherefore.protege;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.protege.editor.owl.model.OWLEditorKitHook;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.slf4j.LoggerFactory;
import org.wherefore.bridge.Threads;
import org.wherefore.model.AxiomParser;

/** Loads the views' classes in the background as a window opens, which would else hold up the first question. */
public final class Preload extends OWLEditorKitHook {
    private static final List<String> PACKAGES = List.of("ui", "views", "model", "bridge", "settings", "tab");

    @Override
    public void initialise() {
        Bundle bundle = FrameworkUtil.getBundle(Preload.class);
        ExecutorService thread = Threads.serial("class loading");
        OWLDataFactory factory = getEditorKit().getOWLModelManager().getOWLDataFactory();
        // The parser is made of many lambdas, which the JVM links as they are first made.
        thread.execute(() -> new AxiomParser(factory, null));
        PACKAGES.forEach(name -> thread.execute(() -> Collections.list(bundle.getEntryPaths("org/wherefore/" + name))
                .forEach(Preload::load)));
        thread.shutdown();
    }

    @Override
    public void dispose() {
        // It holds nothing.
    }

    private static void load(String path) {
        try {
            Class.forName(path.replaceFirst("\\.class$", "").replace('/', '.'));
        } catch (ClassNotFoundException | LinkageError e) {
            LoggerFactory.getLogger(Preload.class).warn("Wherefore could not load {}: {}", path, e.toString());
        }
    }
}
