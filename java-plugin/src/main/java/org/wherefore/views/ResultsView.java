package org.wherefore.views;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.wherefore.model.Feed;
import org.wherefore.model.StreamFeed;
import org.wherefore.ui.Bar;
import org.wherefore.ui.RichText;
import org.wherefore.ui.Workbench;

/** The results of another plugin's stream, each in a component of that plugin's. */
@SuppressWarnings("serial")
public final class ResultsView<T> extends FeedView<T> {
    private final List<OWLAxiom> questions;
    private final StreamFeed.Source<T> source;
    private final Function<T, JComponent> components;

    public ResultsView(Workbench workbench, List<OWLAxiom> questions, StreamFeed.Source<T> source,
            Function<T, JComponent> components) {
        super(workbench, "result");
        this.questions = questions;
        this.source = source;
        this.components = components;
    }

    @Override
    Feed<T> open(Runnable changed) {
        return new StreamFeed<>(source, SwingUtilities::invokeLater, changed);
    }

    @Override
    List<RichText> headlines() {
        return questions.stream().map(axiom -> workbench.append(workbench.text(), axiom)).collect(Collectors.toList());
    }

    @Override
    void addItem(T item, int number) {
        try {
            rows.row(0, null, Bar.inline(components.apply(item)), null);
        } catch (RuntimeException | LinkageError e) {
            rows.row(workbench.text().warning("The method could not show result " + number + ": " + e));
        }
    }
}
