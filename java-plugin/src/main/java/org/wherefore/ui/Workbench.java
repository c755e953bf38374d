package org.wherefore.ui;

import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.time.Duration;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;
import org.protege.editor.core.Disposable;
import org.protege.editor.owl.OWLEditorKit;
import org.protege.editor.owl.model.OWLModelManager;
import org.protege.editor.owl.model.event.EventType;
import org.protege.editor.owl.model.event.OWLModelManagerChangeEvent;
import org.protege.editor.owl.model.event.OWLModelManagerListener;
import org.protege.editor.owl.ui.renderer.OWLRendererPreferences;
import org.protege.editor.owl.ui.renderer.RenderingEscapeUtils;
import org.semanticweb.owlapi.model.AddAxiom;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDatatypeDefinitionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.OWLRuntimeException;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.OfnReader;
import org.wherefore.bridge.Request;
import org.wherefore.bridge.Session;
import org.wherefore.bridge.Terms;
import org.wherefore.bridge.Threads;
import org.wherefore.bridge.WhereforeException;
import org.wherefore.model.AxiomText;
import org.wherefore.model.Inquiry;
import org.wherefore.model.NameIndex;
import org.wherefore.model.Wording;
import org.wherefore.settings.Settings;

/** What the views of one Protégé window share: its session, and the editor's rendering, navigation and history. */
public final class Workbench implements Disposable {
    /** Protégé's renderer recurses, and it takes a while to find the parts of a long rendering. */
    private static final int MAX_RENDERED_DEPTH = 40;
    private static final int MAX_RENDERED_LENGTH = 20_000;
    private static final Pattern AROUND_WORD = Pattern.compile("(?<=[ (])|(?=[ (])");
    /** After these, the closure or its labels may have changed without an edit. */
    private static final Set<EventType> RESETS = EnumSet.of(EventType.ACTIVE_ONTOLOGY_CHANGED,
            EventType.ONTOLOGY_LOADED, EventType.ONTOLOGY_RELOADED, EventType.ONTOLOGY_VISIBILITY_CHANGED,
            EventType.ENTITY_RENDERER_CHANGED);

    private final OWLEditorKit kit;
    private final OWLModelManager manager;
    private final Session session;
    private final OWLModelManagerListener listener = this::handle;
    private final Runnable settingsListener = this::settingsChanged;
    private final ExecutorService background = Threads.serial("views");
    private final SharedVocabulary vocabulary = new SharedVocabulary(background);
    private OWLOntology active;

    private Workbench(OWLEditorKit kit) {
        this.kit = kit;
        manager = kit.getOWLModelManager();
        active = manager.getActiveOntology();
        session = new Session(active, this::name);
        manager.addListener(listener);
        Settings.addListener(settingsListener);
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

    public OWLEditorKit kit() {
        return kit;
    }

    public Session session() {
        return session;
    }

    public SharedVocabulary vocabulary() {
        return vocabulary;
    }

    public OWLOntology ontology() {
        return manager.getActiveOntology();
    }

    public OWLDataFactory factory() {
        return manager.getOWLDataFactory();
    }

    public Inquiry inquiry(Runnable changed) {
        return new Inquiry(session, SwingUtilities::invokeLater, changed);
    }

    /** A request within the user's limits. */
    public Request request(Request.Command command, OWLAxiom... questions) {
        return new Request(command, questions).timeout(Duration.ofSeconds(Settings.TIME_LIMIT.get()))
                .memory(Settings.MEMORY_LIMIT.get());
    }

    /** The names of the ontology that the user has marked as known. */
    public List<OWLEntity> knownNames() {
        return Settings.KNOWN.get().stream().flatMap(iri -> entities(IRI.create(iri)).stream())
                .collect(Collectors.toList());
    }

    /** The classes, properties and individuals that have an IRI. */
    public List<OWLEntity> entities(IRI iri) {
        return ontology().getEntitiesInSignature(iri, Imports.INCLUDED).stream()
                .filter(name -> NameIndex.KINDS.contains(name.getEntityType())).collect(Collectors.toList());
    }

    /** Whether the ontology or an import states an axiom in just this form. */
    public boolean states(OWLAxiom axiom) {
        return ontology().getImportsClosure().stream().anyMatch(source -> source.containsAxiom(axiom));
    }

    /** Runs work off the UI thread, after all earlier work, and hands over its result or message on that thread. */
    public <T> void inBackground(Callable<T> work, Consumer<T> done, Consumer<String> failed) {
        if (background.isShutdown()) {
            return;
        }
        background.execute(() -> {
            try {
                T result = work.call();
                SwingUtilities.invokeLater(() -> done.accept(result));
            } catch (Exception | VirtualMachineError e) {
                SwingUtilities.invokeLater(() -> failed.accept(e.getMessage() == null ? e.toString() : e.getMessage()));
            }
        });
    }

    /** Edits the ontology, as one step of Undo. */
    public void apply(List<? extends OWLOntologyChange> changes) {
        manager.applyChanges(changes);
    }

    /** The same for changes that may turn out to be impossible, which the user is then told. */
    public void apply(Component owner, Supplier<List<? extends OWLOntologyChange>> changes) {
        try {
            apply(changes.get());
        } catch (WhereforeException | OWLRuntimeException e) {
            Dialogs.error(owner, "The ontology was not changed", e.getMessage());
        }
    }

    /** The changes that add axioms to the active ontology. */
    public List<OWLOntologyChange> additions(Collection<? extends OWLAxiom> axioms) {
        return axioms.stream().map(axiom -> new AddAxiom(ontology(), axiom)).collect(Collectors.toList());
    }

    public int lineHeight() {
        return kit.getOWLWorkspace().getFontMetrics(font()).getHeight();
    }

    public Font font() {
        return OWLRendererPreferences.getInstance().getFont();
    }

    /** A name as Protégé shows it, without quotes. The session's thread calls this too. */
    public String name(OWLEntity entity) {
        return RenderingEscapeUtils.unescape(manager.getRendering(entity));
    }

    public RichText text() {
        return new RichText(font());
    }

    /** An axiom of an answer, with the parts that do not matter in grey. */
    public RichText text(Answer.Shown axiom) {
        return append(text(), axiom);
    }

    public RichText append(RichText text, Answer.Shown axiom) {
        if (axiom.ofn.length() > MAX_RENDERED_LENGTH || nesting(axiom.ofn) > MAX_RENDERED_DEPTH) {
            return text.plain(axiom.text);
        } else if (axiom.ofn.startsWith("<")) {
            return entities(axiom.iri()).stream().findFirst().map(name -> append(text, name))
                    .orElseGet(() -> text.plain(axiom.text));
        }
        try {
            return append(text, OfnReader.read(factory(), axiom.ofn), axiom.unneeded);
        } catch (WhereforeException e) {
            // Not all that the library can say or set aside has a form in the OWL API.
            return text.plain(axiom.text);
        }
    }

    /** Appends Protégé's rendering of an axiom, expression or name. Its names are links. */
    public RichText append(RichText text, OWLObject object) {
        return isTooDeep(object) ? text.quiet(render(object)) : append(text, object, List.of());
    }

    /** The ontology that states an axiom, or that the axiom is only assumed. */
    public RichText source(Answer.Shown axiom) {
        Color colour = axiom.imported || axiom.source == null ? Look.DOUBT : Look.GOOD;
        RichText source = text().add(Wording.source(axiom), colour, Font.PLAIN, null);
        source.setToolTipText(axiom.source == null ? null : "Stated in " + axiom.source);
        return source;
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
            for (String word : AROUND_WORD.split(span.text)) {
                boolean stressed = keywords.containsKey(word) && !span.unneeded;
                Color colour = stressed ? Look.legible(keywords.get(word)) : ink;
                text.add(word, colour, stressed ? Font.BOLD : Font.PLAIN, null);
            }
        }
        return text;
    }

    public String render(OWLObject object) {
        if (isTooDeep(object)) {
            return "(nested too deeply to show)";
        } else if (object instanceof OWLDatatypeDefinitionAxiom) {
            // Protégé renders this one kind of axiom as nothing at all.
            OWLDatatypeDefinitionAxiom definition = (OWLDatatypeDefinitionAxiom) object;
            return render(definition.getDatatype()) + " EquivalentTo " + render(definition.getDataRange());
        }
        return object instanceof OWLEntity
                ? manager.getRendering(object) : manager.getOWLObjectRenderer().render(object);
    }

    public void navigate(OWLEntity entity) {
        kit.getOWLWorkspace().getOWLSelectionModel().setSelectedEntity(entity);
        kit.getOWLWorkspace().displayOWLEntity(entity);
    }

    @Override
    public void dispose() {
        manager.removeListener(listener);
        Settings.removeListener(settingsListener);
        session.close();
        background.shutdown();
    }

    private void handle(OWLModelManagerChangeEvent event) {
        if (RESETS.contains(event.getType())) {
            if (active != manager.getActiveOntology()) {
                active = manager.getActiveOntology();
                vocabulary.reset();
            }
            session.reset(active);
        }
    }

    private void settingsChanged() {
        session.invalidate();
        vocabulary.announce();
    }

    private static boolean isTooDeep(OWLObject object) {
        return Terms.isDeeperThan(MAX_RENDERED_DEPTH, object);
    }

    private static int nesting(String ofn) {
        int depth = 0;
        int deepest = 0;
        for (char letter : ofn.toCharArray()) {
            depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
            deepest = Math.max(deepest, depth);
        }
        return deepest;
    }
}
