package org.wherefore.spi;

import java.util.stream.Stream;
import javax.swing.JComponent;
import org.protege.editor.owl.ui.explanation.ExplanationResult;
import org.wherefore.ui.Workbench;
import org.wherefore.views.ResultsView;

/**
 * A service whose results come as a stream, perhaps an endless one. The tab reads it in batches, off the UI thread.
 *
 * @param <R> the type of one result
 */
public abstract class StreamingService<R> extends MissingEntailmentService {
    /** The results, best first. It is called, and the stream is read and closed, on one background thread. */
    protected abstract Stream<R> findResults(Problem problem, Progress progress);

    /** The component for one result. It is called on the UI thread. */
    protected abstract JComponent show(R result);

    @Override
    public final ExplanationResult explain(Problem problem) {
        return new ResultsView<>(Workbench.of(getEditorKit()), problem.getAxioms(),
                (activities, cancelled) -> findResults(problem, new Reporter(activities, cancelled)), this::show);
    }
}
