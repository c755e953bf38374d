package org.wherefore.tab;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.wherefore.ui.LiveView;
import org.wherefore.ui.Look;
import org.wherefore.ui.Rows;
import org.wherefore.ui.Workbench;

/** The right side of the tab: the view for the latest input. It keeps the views of a few earlier ones. */
@SuppressWarnings("serial")
final class Results extends JPanel {
    private static final int KEPT = 8;

    private final Workbench workbench;
    private final JComponent welcome;
    /** The least recently shown first. */
    private final Map<Input, LiveView> views = new LinkedHashMap<>(KEPT, 1, true);
    /** Null while the welcome shows. */
    private Input shown;

    Results(Workbench workbench) {
        super(new BorderLayout());
        this.workbench = workbench;
        welcome = welcome().scrolling();
        add(welcome);
        setMinimumSize(new Dimension());
    }

    /** Shows the view for an input. For the one that shows already, its search goes on. */
    void generate(Input input) {
        if (input.equals(shown)) {
            views.get(input).generate();
        } else {
            show(input);
        }
    }

    /** Takes up another vocabulary or active ontology. A question that has lost its names is dropped. */
    void review() {
        Input now = shown == null ? null : new Input(workbench, shown.service, shown.getAxioms());
        if (now != null && now.objection(workbench).isPresent()) {
            clear();
        } else if (now != null && !now.equals(shown)) {
            show(now);
        }
    }

    void clear() {
        views.values().forEach(LiveView::dispose);
        views.clear();
        shown = null;
        Look.showOnly(this, welcome);
    }

    private void show(Input input) {
        if (shown != null && shown.getOntology() != input.getOntology()) {
            clear();
        } else if (shown != null) {
            views.get(shown).putAside();
        }
        shown = input;
        Look.showOnly(this, views.computeIfAbsent(input, key -> key.service.explain(workbench, key)));
        if (views.size() > KEPT) {
            views.remove(views.keySet().iterator().next()).dispose();
        }
    }

    private Rows welcome() {
        Rows rows = new Rows();
        rows.row(workbench.text().strong("Why does it not follow?", Look.INK));
        rows.row(workbench.text().plain("Type an axiom that you expected the reasoner to infer, and press Generate. "
                + "Tab or Ctrl+Space completes a name. In an ontology of pizzas, it could read:"));
        rows.gap();
        Stream.of("SpicyAmerican SubClassOf SpicyPizza", "hasTopping some JalapenoTopping SubClassOf SpicyPizza",
                "CheeseTopping DisjointWith VegetableTopping", "hasTopping SubPropertyOf hasIngredient",
                "Transitive: hasIngredient", "myLunch Type Margherita", "myLunch hasBase myDough")
                .forEach(example -> rows.row(1, null, workbench.text().quiet(example), null));
        rows.gap();
        rows.row(workbench.text().plain("You get a counterexample: a situation that the ontology allows and in which "
                + "the axiom fails. Under it are hypotheses: axioms that you could add to make it follow. If the "
                + "axiom does follow, you get its proof."));
        return rows;
    }
}
