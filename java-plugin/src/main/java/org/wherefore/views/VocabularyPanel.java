package org.wherefore.views;

import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;
import org.wherefore.model.NameIndex;
import org.wherefore.model.Vocabulary;
import org.wherefore.model.VocabularyFile;
import org.wherefore.ui.Bar;
import org.wherefore.ui.Dialogs;
import org.wherefore.ui.LiveView;
import org.wherefore.ui.Look;
import org.wherefore.ui.Workbench;

/** Edits the window's vocabulary. Names are listed, searched and moved in the background, so it opens at once. */
@SuppressWarnings("serial")
final class VocabularyPanel extends LiveView {
    private static final List<String> TITLES =
            List.of("Classes", "Object properties", "Data properties", "Individuals");

    private final JTextField search = new JTextField();
    private final JTabbedPane tabs = new JTabbedPane();
    private final List<NameTree> trees = new ArrayList<>();
    private final List<NameList> lists = new ArrayList<>();
    private final JButton save = Look.button("Save…", "Write the permitted names to a file", this::save);
    private final JButton load = Look.button("Load…", "Permit just the names of a file, such as EVEE's", this::load);
    private final JLabel status = Look.plain(new JLabel(" "));
    private final Runnable vocabularyListener = this::showLists;
    /** Null while it is being built. */
    private NameIndex index;
    /** Counts the indexes that were ordered, so that an earlier one is dropped. */
    private int edition;

    VocabularyPanel(Workbench workbench, Supplier<Set<OWLEntity>> ownNames) {
        super(workbench);
        TITLES.forEach(title -> steps.later(() -> {
            trees.add(new NameTree(workbench, title));
            tabs.addTab(title, new JScrollPane(trees.get(trees.size() - 1)));
        }));
        steps.later(() -> lists.addAll(List.of(new NameList(workbench, true), new NameList(workbench, false))),
                () -> assemble(ownNames));
    }

    private void assemble(Supplier<Set<OWLEntity>> ownNames) {
        JPanel moves = Look.grid(2, mover("Permit", true, false), mover("Forbid", false, false),
                mover("Permit subtree", true, true), mover("Forbid subtree", false, true));
        JPanel columns = new JPanel(new GridLayout(1, 2, Look.GAP, 0));
        columns.add(Look.column(null, tabs, moves));
        columns.add(Look.grid(2, lists.get(0), lists.get(1)));
        Bar actions = new Bar(
                Look.button("Permit the question's names", null,
                        () -> workbench.vocabulary().move(ownNames.get(), true)),
                Look.button("Forbid the question's names", null,
                        () -> workbench.vocabulary().move(ownNames.get(), false)),
                save, load, Look.button("Close", null, () -> SwingUtilities.getWindowAncestor(this).dispose()), status);
        add(Look.column(Look.labelled("Search", search), columns, actions));
        setBorder(Look.padding());
        Look.onEdit(search, this::showAll);
        workbench.vocabulary().addListener(vocabularyListener);
        forget();
    }

    @Override
    public void dispose() {
        super.dispose();
        workbench.vocabulary().removeListener(vocabularyListener);
    }

    @Override
    protected void ask() {
        int ordered = edition;
        OWLOntology ontology = workbench.ontology();
        workbench.inBackground(() -> new NameIndex(ontology, workbench::name), built -> {
            if (ordered == edition) {
                setIndex(built);
                showAll();
            }
        }, status::setText);
    }

    /** The old names stay on the screen until the new ones are listed. */
    @Override
    protected void forget() {
        edition++;
        setIndex(null);
    }

    private void setIndex(NameIndex built) {
        index = built;
        List.of(save, load).forEach(button -> button.setEnabled(built != null));
        status.setText(built == null ? "Listing the names…" : " ");
    }

    private JButton mover(String text, boolean permitted, boolean subtree) {
        String tip = "For the names that are selected above" + (subtree ? ", and all below them" : "");
        return Look.button(text, tip, () -> {
            List<NameIndex.Name> names = trees.get(tabs.getSelectedIndex()).selected();
            workbench.vocabulary().change(vocabulary ->
                    vocabulary.with(NameIndex.entities(subtree ? NameIndex.subtrees(names) : names), permitted));
        });
    }

    private void showAll() {
        for (int kind = 0; kind < trees.size(); kind++) {
            EntityType<?> type = NameIndex.KINDS.get(kind);
            query((names, text) -> names.tops(type, text), trees.get(kind)::show);
        }
        showLists();
    }

    private void showLists() {
        Vocabulary vocabulary = workbench.vocabulary().get();
        query((names, text) -> names.matches(text).stream()
                .collect(Collectors.partitioningBy(name -> vocabulary.permits(name.entity))), sides -> {
                    lists.get(0).show(sides.get(true), !search.getText().isBlank());
                    lists.get(1).show(sides.get(false), !search.getText().isBlank());
                });
        // The rows of a tree change their width with the vocabulary.
        trees.forEach(tree -> {
            tree.revalidate();
            tree.repaint();
        });
    }

    /** Looks the search text up in the background, and shows the result unless the user has typed on. */
    private <T> void query(BiFunction<NameIndex, String, T> lookUp, Consumer<T> show) {
        NameIndex names = index;
        String text = search.getText();
        if (names != null) {
            workbench.inBackground(() -> lookUp.apply(names, text), result -> {
                if (text.equals(search.getText())) {
                    show.accept(result);
                }
            }, status::setText);
        }
    }

    private void save() {
        NameIndex names = index;
        Dialogs.fileToSave(this, "Save the permitted names", "vocabulary.txt").ifPresent(file ->
                workbench.inBackground(() -> {
                    VocabularyFile.save(file, workbench.vocabulary().get(), names);
                    return "Saved " + file.getFileName();
                }, status::setText, error -> Dialogs.error(this, "The vocabulary was not saved", error)));
    }

    private void load() {
        NameIndex names = index;
        Dialogs.fileToLoad(this, "Load the permitted names").ifPresent(file ->
                workbench.inBackground(() -> VocabularyFile.load(file, names), loaded -> {
                    workbench.vocabulary().change(vocabulary -> Vocabulary.NONE.with(loaded.items, true));
                    loaded.warning().ifPresent(text -> Dialogs.warning(this, "Some names were left out", text));
                }, error -> Dialogs.error(this, "The vocabulary was not loaded", error)));
    }
}
