package org.wherefore.views;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.swing.SwingUtilities;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.wherefore.bridge.Counterexample;
import org.wherefore.model.Feed;
import org.wherefore.model.Search;
import org.wherefore.model.StreamFeed;
import org.wherefore.ui.RichText;
import org.wherefore.ui.SearchView;
import org.wherefore.ui.Workbench;

/** Another plugin's counterexample, in our picture and with our disjointness workflow. */
@SuppressWarnings("serial")
public final class ForeignModelView extends SearchView {
    private final OWLAxiom question;
    private final Feed<Counterexample> feed;
    private final ElementPanel elements;
    private final PictureView picture;
    /** The plugin's thread reads it. */
    private volatile List<OWLAxiom> assumed = List.of();

    /** {@code sources} gives the stream of counterexamples under some assumptions. Only the first is read. */
    public ForeignModelView(Workbench workbench, OWLAxiom question,
            Function<List<OWLAxiom>, StreamFeed.Source<Counterexample>> sources) {
        super(workbench);
        this.question = question;
        feed = new StreamFeed<>((progress, cancelled) -> sources.apply(assumed).open(progress, cancelled),
                SwingUtilities::invokeLater, this::changed);
        elements = new ElementPanel(workbench, this::ask);
        picture = new PictureView(workbench, elements::showClasses);
        add(picture);
        add(elements, BorderLayout.EAST);
    }

    @Override
    public Search search() {
        return feed;
    }

    @Override
    protected void ask() {
        feed.clear();
        assumed = elements.disjointnesses();
        feed.fetch(1);
    }

    @Override
    protected void goOn() {
        if (feed.error() != null) {
            ask();
        }
    }

    @Override
    protected void refresh() {
        Counterexample found = feed.items().isEmpty() ? null : feed.items().get(0);
        List<RichText> headlines = new ArrayList<>(List.of(workbench.append(workbench.text(), question)));
        if (found == null && !feed.hasMore() && feed.error() == null) {
            headlines.add(workbench.text().warning("The method has found no counterexample."));
        }
        remarks.show(headlines, feed);
        picture.show(found, () -> workbench.render(question));
        picture.setVisible(found != null);
    }
}
