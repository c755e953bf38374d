package org.wherefore.tab;

import java.awt.BorderLayout;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.protege.editor.owl.ui.explanation.ExplanationResult;
import org.wherefore.ui.LiveView;
import org.wherefore.ui.Look;
import org.wherefore.ui.RichText;
import org.wherefore.ui.Rows;
import org.wherefore.ui.Workbench;

/** Keeps a service's own component from going stale, by making it again after each edit. */
@SuppressWarnings("serial")
final class ForeignView extends LiveView {
    private final Supplier<ExplanationResult> results;
    private ExplanationResult result;

    private ForeignView(Workbench workbench, Supplier<ExplanationResult> results, ExplanationResult first) {
        super(workbench);
        this.results = results;
        show(first);
    }

    /** The service's result itself, if that is live already. */
    static LiveView of(Workbench workbench, Supplier<ExplanationResult> explain) {
        Supplier<ExplanationResult> guarded = () -> {
            try {
                return Objects.requireNonNull(explain.get(), "its result is null");
            } catch (RuntimeException | LinkageError e) {
                return new Failure(workbench.text().strong("The method failed: " + e, Look.BAD));
            }
        };
        ExplanationResult first = guarded.get();
        return first instanceof LiveView ? (LiveView) first : new ForeignView(workbench, guarded, first);
    }

    @Override
    protected void ask() {
        if (result == null) {
            show(results.get());
        }
    }

    @Override
    protected void forget() {
        Optional.ofNullable(result).ifPresent(ExplanationResult::dispose);
        show(null);
    }

    private void show(ExplanationResult shown) {
        result = shown;
        Look.showOnly(this, shown);
    }

    private static final class Failure extends ExplanationResult {
        Failure(RichText message) {
            Rows rows = new Rows();
            rows.row(message);
            setLayout(new BorderLayout());
            add(rows.scrolling());
        }

        @Override
        public void dispose() {
            // It holds nothing.
        }
    }
}
