package org.wherefore.spi;

import java.util.Optional;
import org.protege.editor.core.plugin.ProtegePluginInstance;
import org.protege.editor.owl.OWLEditorKit;
import org.protege.editor.owl.ui.explanation.ExplanationResult;

/**
 * A method of the tab, for the extension point {@code org.wherefore.missingEntailmentService}. Each tab makes one
 * instance, and calls it on the UI thread. Most services extend {@link StreamingService}, {@link AbductionService} or
 * {@link CounterexampleService}, which bring batches, progress and cancel along.
 */
public abstract class MissingEntailmentService implements ProtegePluginInstance {
    private OWLEditorKit editorKit;
    private String pluginId;

    /** The tab calls this before {@link #initialise}. */
    public final void setup(OWLEditorKit kit, String id) {
        editorKit = kit;
        pluginId = id;
    }

    public final OWLEditorKit getEditorKit() {
        return editorKit;
    }

    /** The extension's full id. */
    public final String getPluginId() {
        return pluginId;
    }

    @Override
    public void initialise() throws Exception {
    }

    /**
     * Why it cannot take this input, as a sentence that is shown under the disabled Generate button; empty if it can.
     * It runs as the user types, so it must not reason.
     */
    public Optional<String> getObjection(Problem problem) {
        return Optional.empty();
    }

    /**
     * The component that shows the result. It must return at once. After an edit of the ontology, the tab disposes of
     * the component and calls this again.
     */
    public abstract ExplanationResult explain(Problem problem);

    @Override
    public void dispose() throws Exception {
    }
}
