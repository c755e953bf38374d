package org.wherefore.ui;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import javax.swing.SwingUtilities;
import org.semanticweb.owlapi.model.OWLEntity;
import org.wherefore.model.Vocabulary;
import org.wherefore.settings.Settings;

/** The vocabulary that the views of one window share. It is used on the UI thread, and changed in the background. */
public final class SharedVocabulary {
    private final Executor background;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    /** Null while the user has not touched it. */
    private volatile Vocabulary chosen;

    SharedVocabulary(Executor background) {
        this.background = background;
    }

    public Vocabulary get() {
        Vocabulary now = chosen;
        return now != null ? now : Settings.STARTS_PERMITTED.get() ? Vocabulary.ALL : Vocabulary.NONE;
    }

    /** Changes are made in order, since one may take a while. */
    public void change(UnaryOperator<Vocabulary> change) {
        background.execute(() -> {
            chosen = change.apply(get());
            SwingUtilities.invokeLater(this::announce);
        });
    }

    public void move(Collection<? extends OWLEntity> names, boolean permitted) {
        change(vocabulary -> vocabulary.with(names, permitted));
    }

    /** Goes back to what the settings say. */
    void reset() {
        change(vocabulary -> null);
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    void announce() {
        listeners.forEach(Runnable::run);
    }
}
