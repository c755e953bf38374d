package org.wherefore.protege;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.protege.editor.owl.model.OWLEditorKitHook;
import org.protege.editor.owl.ui.clsdescriptioneditor.ExpressionEditor;
import org.semanticweb.owlapi.expression.ShortFormEntityChecker;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.util.BidirectionalShortFormProviderAdapter;
import org.semanticweb.owlapi.util.SimpleShortFormProvider;
import org.slf4j.LoggerFactory;
import org.wherefore.bridge.Threads;
import org.wherefore.model.AxiomParser;
import org.wherefore.model.SyntaxFailure;
import org.wherefore.settings.Settings;

/** Loads the views' classes in the background as a window opens, which would else hold up the first question. */
public final class Preload extends OWLEditorKitHook {
    private static final List<String> PACKAGES = List.of("ui", "views", "model", "bridge", "settings", "tab");

    @Override
    public void initialise() {
        ExecutorService thread = Threads.serial("class loading");
        OWLDataFactory factory = getEditorKit().getOWLModelManager().getOWLDataFactory();
        PACKAGES.forEach(name -> thread.execute(() -> loadAll(Preload.class, "org.wherefore." + name)));
        thread.execute(() -> loadAll(ExpressionEditor.class, ExpressionEditor.class.getPackageName()));
        // These are made of many lambdas, which the JVM links as they first run.
        thread.execute(() -> parse(factory));
        thread.execute(Settings::proofMethods);
        thread.shutdown();
    }

    @Override
    public void dispose() {
        // It holds nothing.
    }

    private static void parse(OWLDataFactory factory) {
        BidirectionalShortFormProviderAdapter names =
                new BidirectionalShortFormProviderAdapter(new SimpleShortFormProvider());
        names.add(factory.getOWLThing());
        try {
            new AxiomParser(factory, new ShortFormEntityChecker(names)).parse("Thing SubClassOf Thing");
        } catch (SyntaxFailure e) {
            warn("the parser", e);
        }
    }

    /** Loads a package of the bundle that has some class. */
    private static void loadAll(Class<?> neighbour, String packageName) {
        Bundle bundle = FrameworkUtil.getBundle(neighbour);
        for (String path : Collections.list(bundle.getEntryPaths(packageName.replace('.', '/')))) {
            try {
                Class.forName(path.replaceFirst("\\.class$", "").replace('/', '.'), true, neighbour.getClassLoader());
            } catch (ClassNotFoundException | LinkageError e) {
                warn(path, e);
            }
        }
    }

    private static void warn(String what, Throwable cause) {
        LoggerFactory.getLogger(Preload.class).warn("Wherefore could not load {}: {}", what, cause.toString());
    }
}
