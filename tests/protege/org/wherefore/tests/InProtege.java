package org.wherefore.tests;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.awt.Component;
import java.awt.Dialog;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextPane;
import javax.swing.SwingUtilities;
import org.junit.Rule;
import org.junit.rules.TestRule;
import org.junit.runners.model.Statement;
import org.protege.editor.core.prefs.Preferences;
import org.protege.editor.core.prefs.PreferencesManager;
import org.protege.editor.core.ui.menu.MenuBuilder;
import org.protege.editor.core.ui.menu.PopupMenuId;
import org.protege.editor.core.ui.preferences.PreferencesDialogPanel;
import org.protege.editor.owl.OWLEditorKit;
import org.protege.editor.owl.model.OWLModelManager;
import org.protege.editor.owl.model.OWLWorkspace;
import org.protege.editor.owl.model.inference.OWLReasonerManager;
import org.semanticweb.owlapi.model.AddAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.InferenceType;

/** The base of all tests: the one Protégé window, and what a user does in it. */
public abstract class InProtege {
    static final Path SCRATCH = Path.of(System.getProperty("wherefore.test.scratch"));
    static final Path PROJECT = Path.of(System.getProperty("wherefore.test.project"));
    static final String PIZZA = "examples/incomplete-pizza.ofn";
    static final String TAB = "Missing Entailment Explanation (Wherefore)";
    static final String SPICY = "SpicyAmerican SubClassOf SpicyPizza";
    static final String HARD = "Loft SubClassOf owl:Nothing";
    static final String CLASSES = "Classes of selected element";
    static final Path LOG = SCRATCH.resolve("home/.Protege/logs/protege.log");

    /** Photographs a failure, tidies dialogs and settings away, and fails a test during which our code threw. */
    @Rule
    public final TestRule tidy = (test, description) -> new Statement() {
        @Override
        public void evaluate() throws Throwable {
            int logged = Files.readString(LOG).length();
            try {
                test.evaluate();
            } catch (AssertionError e) {
                window.photograph("failed-" + description.getMethodName());
                throw e;
            } finally {
                closeDialogs();
                storedSettings().clear();
            }
            String log = Files.readString(LOG).substring(logged);
            assertFalse(log, log.matches("(?s).*at org\\.wherefore\\.(?!tests).*"));
        }
    };

    final OWLEditorKit kit = Screen.await("Protégé's window", () -> Stream.of(Frame.getFrames())
            .flatMap(frame -> new Screen(frame).all(OWLWorkspace.class)).findAny()).getOWLEditorKit();
    final OWLModelManager manager = kit.getOWLModelManager();
    final OWLDataFactory factory = manager.getOWLDataFactory();
    final Screen window = new Screen(Screen.get(() -> {
        Window frame = SwingUtilities.getWindowAncestor(kit.getOWLWorkspace());
        frame.setBounds(new Rectangle(frame.getToolkit().getScreenSize()));
        return frame;
    }));

    /** Opens a copy of a file, named from the top of the project, in place of what is open. */
    final void open(String file) throws IOException {
        Path original = PROJECT.resolve(file).normalize();
        assumeTrue(original + " is absent", Files.exists(original) || !file.startsWith("../shared"));
        Path copy = Files.createTempDirectory("ontology").resolve(original.getFileName().toString().replace(".gz", ""));
        try (InputStream in = Files.newInputStream(original)) {
            Files.copy(file.endsWith(".gz") ? new GZIPInputStream(in) : in, copy);
        }
        assertTrue(Screen.get(() -> {
            Set<OWLOntology> earlier = Set.copyOf(manager.getOntologies());
            kit.handleNewRequest();
            earlier.forEach(manager::removeOntology);
            return kit.handleLoadFrom(copy.toUri());
        }));
    }

    final OWLClass type(String name) {
        return Screen.get(() -> Objects.requireNonNull(manager.getOWLEntityFinder().getOWLClass(name), name));
    }

    final OWLAxiom subClassOf(String sub, String sup) {
        return factory.getOWLSubClassOfAxiom(type(sub), Screen.get(() ->
                manager.getOWLExpressionCheckerFactory().getOWLClassExpressionChecker().createObject(sup)));
    }

    final void add(OWLAxiom axiom) {
        Screen.run(() -> manager.applyChange(new AddAxiom(manager.getActiveOntology(), axiom)));
    }

    final void undo() {
        Screen.run(() -> manager.getHistoryManager().undo());
    }

    final int axiomCount() {
        return manager.getActiveOntology().getLogicalAxiomCount();
    }

    /** Does what the "?" button of a row with this axiom does. */
    final Screen why(OWLAxiom axiom) {
        Screen.run(() -> manager.getExplanationManager().handleExplain(null, axiom));
        return Screen.dialog("Explanation for");
    }

    final void type(String editor, String text) {
        JTextPane pane = window.openTab(TAB).find(JTextPane.class, editor);
        Screen.run(() -> pane.setText(text));
    }

    final void chooseMethod(String title) {
        window.openTab(TAB).choose("Method", title);
    }

    /** Opens the Vocabulary window from the button that sums the vocabulary up, and waits for its names. */
    static Screen vocabulary(Screen from, String summary) {
        from.press(summary + "…");
        return Screen.dialog("Vocabulary").shows("Permitted (");
    }

    /** Forbids names in the Vocabulary window, and closes it. */
    static void forbid(Screen from, String... names) {
        vocabulary(from, "All names").select("Permitted", names).press("Forbid selected")
                .shows("Forbidden (" + names.length + ")").press("Close");
    }

    /** Chooses an entry of a menu of the menu bar. */
    final void menu(String title, String entry) {
        JMenu menu = window.find(JMenu.class, title);
        SwingUtilities.invokeLater(() -> click(menu.getPopupMenu(), entry));
    }

    /** Selects a class, and chooses an entry of its menu in the class hierarchy. */
    final void classMenu(String name, String entry) {
        OWLClass selected = type(name);
        Screen.run(() -> {
            // Protégé ignores the choice of a class that an earlier ontology of this window had selected.
            kit.getOWLWorkspace().getOWLSelectionModel().setSelectedEntity(factory.getOWLThing());
            kit.getOWLWorkspace().getOWLSelectionModel().setSelectedEntity(selected);
            click(new MenuBuilder(kit).buildPopupMenu(new PopupMenuId("[AssertedClassHierarchy]")), entry);
        });
    }

    private static void click(JPopupMenu menu, String entry) {
        Stream.of(menu.getComponents()).filter(JMenuItem.class::isInstance).map(JMenuItem.class::cast)
                .filter(item -> item.getText().equals(entry)).findAny().orElseThrow().doClick(0);
    }

    /** Opens Preferences > Explanations on one of its tabs. */
    final Screen preferences(String tab) {
        SwingUtilities.invokeLater(() -> PreferencesDialogPanel.showPreferencesDialog("Explanations", kit));
        return Screen.dialog("Preferences").openTab(tab);
    }

    static Preferences storedSettings() {
        return PreferencesManager.getInstance().getPreferencesForSet("org.wherefore", "format-1");
    }

    /** Writes the pizzas, and a class Loft of more pigeons than holes: no reasoner tries all the ways to seat them. */
    static String hardOntology() throws IOException {
        int holes = 20;
        StringBuilder text = new StringBuilder(Files.readString(PROJECT.resolve(PIZZA)).replaceFirst("\\)\\s*$", ""));
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            StringBuilder seats = new StringBuilder();
            for (int hole = 0; hole < holes; hole++) {
                seats.append(String.format(" :In%d_%d", pigeon, hole));
                for (int other = 0; other < pigeon; other++) {
                    text.append(String.format("DisjointClasses(:In%d_%d :In%d_%d)%n", pigeon, hole, other, hole));
                }
            }
            text.append(String.format("SubClassOf(:Loft ObjectUnionOf(%s))%n", seats));
        }
        return Files.writeString(SCRATCH.resolve("hard.ofn"), text.append(")")).toString();
    }

    /** Opens an ontology of some axioms in functional syntax. */
    final void openAxioms(String axioms) throws IOException {
        open(Files.writeString(SCRATCH.resolve("written.ofn"),
                "Prefix(:=<urn:test#>) Ontology(<urn:test> " + axioms + ")").toString());
    }

    final boolean states(OWLAxiom axiom) {
        return manager.getActiveOntology().containsAxiom(axiom);
    }

    /** Asks a question in the tab. */
    final Screen generate(String question, String method) {
        chooseMethod(method);
        type("Missing entailment", question);
        return window.press("Generate");
    }

    /** Steps through the picture with the arrow key, and stops at an element that has all of the classes. */
    final boolean selectElementOf(String... classes) {
        Component canvas = picture();
        for (int step = 0; step < 40; step++) {
            if (window.items(CLASSES).containsAll(List.of(classes))) {
                return true;
            }
            Screen.key(canvas, KeyEvent.VK_RIGHT);
        }
        return false;
    }

    /** Waits until a counterexample is drawn. */
    final Component picture() {
        return window.shows("The picture is").find(JPanel.class, "Counterexample");
    }

    /** Starts Protégé's own reasoner, which makes the rows with inferences. It does not wait for it. */
    final void startHermit() {
        OWLReasonerManager reasoners = manager.getOWLReasonerManager();
        SwingUtilities.invokeLater(() -> {
            reasoners.getInstalledReasonerFactories().stream().filter(info -> info.getReasonerName().contains("HermiT"))
                    .forEach(info -> reasoners.setCurrentReasonerFactoryId(info.getReasonerId()));
            reasoners.classifyAsynchronously(Set.of(InferenceType.CLASS_HIERARCHY));
        });
    }

    final void stopHermit() {
        Screen.run(() -> manager.getOWLReasonerManager().killCurrentReasoner());
    }

    static void closeDialogs() {
        Screen.run(() -> { });
        Screen.run(() -> Stream.of(Window.getWindows()).filter(open -> open instanceof Dialog && open.isShowing())
                .forEach(open -> open.dispatchEvent(new WindowEvent(open, WindowEvent.WINDOW_CLOSING))));
    }
}
