package org.wherefore.ui;

import org.protege.editor.owl.model.classexpression.OWLExpressionParserException;
import org.protege.editor.owl.model.parser.ProtegeOWLEntityChecker;
import org.protege.editor.owl.ui.clsdescriptioneditor.ExpressionEditor;
import org.protege.editor.owl.ui.clsdescriptioneditor.OWLExpressionChecker;
import org.protege.editor.owl.ui.renderer.OWLCellRenderer;
import org.semanticweb.owlapi.model.EntityType;
import org.wherefore.model.AxiomParser;
import org.wherefore.model.SyntaxFailure;

/** Protégé's Manchester editor, with its highlighting and completion, over a parser of ours. */
@SuppressWarnings("serial")
public final class SyntaxEditor<T> extends ExpressionEditor<T> {
    /** Reads a text, or says what could stand where it goes wrong. */
    public interface Parser<T> {
        T parse(String text) throws SyntaxFailure;
    }

    private final Parser<T> parser;

    /** Enter runs {@code submit}, unless it picks a completion. */
    public SyntaxEditor(Workbench workbench, Parser<T> parser, Runnable submit) {
        super(workbench.kit(), new Checker<>(parser));
        this.parser = parser;
        Look.bind(this, "ENTER", submit);
        Look.bind(this, "shift ENTER", () -> replaceSelection("\n"));
        // Tab completes a name, so Shift+Tab and Ctrl+Tab are the ways out.
        Look.bind(this, "shift TAB", this::transferFocusBackward);
    }

    /** Does half the work of making the first editor, which is to start the renderer of its completions. */
    public static void prepare(Workbench workbench) {
        new OWLCellRenderer(workbench.kit());
    }

    public T read() throws SyntaxFailure {
        return parser.parse(getText());
    }

    public static AxiomParser parser(Workbench workbench) {
        return new AxiomParser(workbench.factory(),
                new ProtegeOWLEntityChecker(workbench.kit().getOWLModelManager().getOWLEntityFinder()));
    }

    private static final class Checker<T> implements OWLExpressionChecker<T> {
        private final Parser<T> parser;

        Checker(Parser<T> parser) {
            this.parser = parser;
        }

        @Override
        public void check(String text) throws OWLExpressionParserException {
            if (!text.isBlank()) {
                createObject(text);
            }
        }

        @Override
        public T createObject(String text) throws OWLExpressionParserException {
            try {
                return parser.parse(text);
            } catch (SyntaxFailure e) {
                // The editor shows the message as HTML.
                String message = e.getMessage().replace("&", "&amp;").replace("<", "&lt;");
                throw new OWLExpressionParserException(message, e.start, e.start + e.found.length(),
                        e.names.contains(EntityType.CLASS), e.names.contains(EntityType.OBJECT_PROPERTY),
                        e.names.contains(EntityType.DATA_PROPERTY), e.names.contains(EntityType.NAMED_INDIVIDUAL),
                        e.names.contains(EntityType.DATATYPE), false, e.keywords);
            }
        }
    }
}
