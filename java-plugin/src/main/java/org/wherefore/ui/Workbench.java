package org.wherefore.ui;

import java.awt.Color;
import java.awt.Font;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;
import org.protege.editor.core.Disposable;
import org.protege.editor.owl.OWLEditorKit;
import org.protege.editor.owl.model.OWLModelManager;
import org.protege.editor.owl.model.event.EventType;
import org.protege.editor.owl.model.event.OWLModelManagerListener;
import org.protege.editor.owl.ui.renderer.OWLRendererPreferences;
import org.protege.editor.owl.ui.renderer.RenderingEscapeUtils;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDatatypeDefinitionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.OfnReader;
import org.wherefore.bridge.Request;
import org.wherefore.bridge.Session;
import org.wherefore.bridge.WhereforeException;
import org.wherefore.model.AxiomText;
import org.wherefore.model.Inquiry;

/** What the views of one Protégé window share: its session, and the editor's rendering, navigation and history. */
public final class Workbench implements Disposable {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(60);
    /** After these, the closure or its labels may have changed without an edit. */
    private static final Set<EventType> RESETS = EnumSet.of(EventType.ACTIVE_ONTOLOGY_CHANGED,
            EventType.ONTOLOGY_LOADED, EventType.ONTOLOGY_RELOADED, EventType.ONTOLOGY_VISIBILITY_CHANGED,
            EventType.ENTITY_RENDERER_CHANGED);

    private final OWLEditorKit kit;
    private final OWLModelManager manager;
    private final Session session;
    private final OWLModelManagerListener listener;

    private Workbench(OWLEditorKit kit) {
        this.kit = kit;
        manager = kit.getOWLModelManager();
        session = new Session(manager.getActiveOntology(), this::name);
        listener = event -> {
            if (RESETS.contains(event.getType())) {
                session.reset(manager.getActiveOntology());
            }
        };
        manager.addListener(listener);
    }

    /** The window's one workbench. Protégé disposes of it with the window. */
    public static Workbench of(OWLEditorKit kit) {
        Workbench workbench = kit.getOWLModelManager().get(Workbench.class);
        if (workbench == null) {
            workbench = new Workbench(kit);
            kit.getOWLModelManager().put(Workbench.class, workbench);
        }
        return workbench;
    }

    OWLEditorKit kit() {
        return kit;
    }

    Session session() {
        return session;
    }

    OWLOntology ontology() {
        return manager.getActiveOntology();
    }

    OWLDataFactory factory() {
        return manager.getOWLDataFactory();
    }

    Inquiry inquiry(Runnable changed) {
        return new Inquiry(session, SwingUtilities::invokeLater, changed);
    }

    /** A request within the user's limits. */
    Request request(Request.Command command, OWLAxiom... questions) {
        return new Request(command, questions).timeout(TIME_LIMIT);
    }

    /** Edits the ontology, as one step of Undo. */
    void apply(List<? extends OWLOntologyChange> changes) {
        manager.applyChanges(changes);
    }

    Font font() {
        return OWLRendererPreferences.getInstance().getFont();
    }

    /** A name as Protégé shows it, without quotes. The session's thread calls this too. */
    String name(OWLEntity entity) {
        return RenderingEscapeUtils.unescape(manager.getRendering(entity));
    }

    RichText text() {
        return new RichText(font());
    }

    /** An axiom of an answer, with the parts that do not matter in grey. */
    RichText text(Answer.Shown axiom) {
        return append(text(), axiom);
    }

    RichText append(RichText text, Answer.Shown axiom) {
        try {
            return append(text, OfnReader.read(factory(), axiom.ofn), axiom.unneeded);
        } catch (WhereforeException e) {
            // Not all that the library can say or set aside has a form in the OWL API.
            return text.plain(axiom.text);
        }
    }

    /** Appends Protégé's rendering of an axiom, expression or name. Its names are links. */
    RichText append(RichText text, OWLObject object) {
        return append(text, object, List.of());
    }

    private RichText append(RichText text, OWLObject object, List<List<String>> unneeded) {
        Map<String, Color> keywords = kit.getOWLWorkspace().getKeyWordColorMap();
        List<AxiomText.Span> spans = AxiomText.spans(factory(), this::render, object, unneeded);
        if (!unneeded.isEmpty()) {
            // For those who cannot see the grey.
            text.setToolTipText("Not needed: " + spans.stream().map(span -> span.unneeded ? span.text : "\n")
                    .collect(Collectors.joining()).strip().replaceAll("\n+", "; "));
        }
        for (AxiomText.Span span : spans) {
            Color ink = span.unneeded ? Look.UNNEEDED : Look.INK;
            if (span.atom != null) {
                Runnable link = span.atom instanceof OWLEntity ? () -> navigate((OWLEntity) span.atom) : null;
                text.add(span.text, ink, Font.PLAIN, link);
                continue;
            }
            for (String word : span.text.split("(?<=[ (])|(?=[ (])")) {
                boolean stressed = keywords.containsKey(word) && !span.unneeded;
                Color colour = stressed ? Look.legible(keywords.get(word)) : ink;
                text.add(word, colour, stressed ? Font.BOLD : Font.PLAIN, null);
            }
        }
        return text;
    }

    String render(OWLObject object) {
        if (object instanceof OWLDatatypeDefinitionAxiom) {
            // Protégé renders this one kind of axiom as nothing at all.
            OWLDatatypeDefinitionAxiom definition = (OWLDatatypeDefinitionAxiom) object;
            return render(definition.getDatatype()) + " EquivalentTo " + render(definition.getDataRange());
        }
        return object instanceof OWLEntity
                ? manager.getRendering(object) : manager.getOWLObjectRenderer().render(object);
    }

    void navigate(OWLEntity entity) {
        kit.getOWLWorkspace().getOWLSelectionModel().setSelectedEntity(entity);
        kit.getOWLWorkspace().displayOWLEntity(entity);
    }

    @Override
    public void dispose() {
        manager.removeListener(listener);
        session.close();
    }
}
