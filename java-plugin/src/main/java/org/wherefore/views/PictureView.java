package org.wherefore.views;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.font.FontRenderContext;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.protege.editor.core.ui.util.UIUtil;
import org.wherefore.bridge.Counterexample;
import org.wherefore.bridge.Picture;
import org.wherefore.model.Drafter;
import org.wherefore.model.Wording;
import org.wherefore.settings.Settings;
import org.wherefore.ui.Bar;
import org.wherefore.ui.Dialogs;
import org.wherefore.ui.Look;
import org.wherefore.ui.RichText;
import org.wherefore.ui.Rows;
import org.wherefore.ui.Workbench;

/** A counterexample as a graph, with its controls and legend. Layout and export run off the UI thread. */
@SuppressWarnings("serial")
final class PictureView extends JPanel {
    private final Workbench workbench;
    private final Consumer<List<String>> classesOfSelected;
    private final PictureCanvas canvas;
    private final JSlider classes = new JSlider(0, Settings.CLASSES_SHOWN.max, Settings.CLASSES_SHOWN.get());
    /** The setting when the slider last followed it. */
    private int preferredClasses = classes.getValue();
    private final JButton unfold = Look.button("Unfold", "Show more neighbours of the selected element", this::unfold);
    private final Rows legend = new Rows();
    private final List<Integer> unfolded = new ArrayList<>();
    private Counterexample counterexample;
    private Drafter drafter;
    private List<String> caption;

    /** The listener gets the IRIs of the selected element's classes. */
    PictureView(Workbench workbench, Consumer<List<String>> classesOfSelected) {
        super(new BorderLayout());
        this.workbench = workbench;
        this.classesOfSelected = classesOfSelected;
        canvas = new PictureCanvas(workbench.font(), this::selectionChanged, this::unfold);
        JLabel count = new JLabel("Classes: " + classes.getValue());
        count.setLabelFor(classes);
        classes.setToolTipText("How many classes to list for each element, the most specific first");
        classes.setPreferredSize(new Dimension(100, classes.getPreferredSize().height));
        classes.addChangeListener(event -> {
            count.setText("Classes: " + classes.getValue());
            layOut();
        });
        add(new Bar(Look.button("+", "Zoom in", () -> canvas.zoom(PictureCanvas.ZOOM_STEP)),
                Look.button("−", "Zoom out", () -> canvas.zoom(1 / PictureCanvas.ZOOM_STEP)),
                Look.button("Fit", "Show the whole picture", canvas::fit), unfold, classes, count,
                Look.button("Export…", "Save the picture as SVG, PNG or DOT", this::export)), BorderLayout.NORTH);
        add(canvas);
        add(legend, BorderLayout.SOUTH);
    }

    /** Shows a counterexample to a question. Null shows nothing, and frees the last one. */
    void show(Counterexample shown, Supplier<String> question) {
        if (shown == counterexample) {
            return;
        }
        if (drafter != null) {
            drafter.close();
        }
        counterexample = shown;
        drafter = shown == null ? null : new Drafter(shown, SwingUtilities::invokeLater);
        caption = shown == null ? null : List.of(question.get(), shown.sentence, Wording.scope(shown));
        unfolded.clear();
        if (preferredClasses != Settings.CLASSES_SHOWN.get()) {
            preferredClasses = Settings.CLASSES_SHOWN.get();
            classes.setValue(preferredClasses);
        }
        canvas.show(new Picture(), 0);
        say(workbench.text().quiet(PictureCanvas.DRAWING));
        layOut();
    }

    private Picture.Options options() {
        Picture.Options options = new Picture.Options();
        options.classes = classes.getValue();
        options.unfolded = List.copyOf(unfolded);
        options.charWidth = canvas.getFont().getStringBounds("n", new FontRenderContext(null, true, true)).getWidth();
        options.lineHeight = getFontMetrics(canvas.getFont()).getHeight() + 2;
        return options;
    }

    private void layOut() {
        if (drafter != null) {
            drafter.layOut(options(), this::laidOut,
                    error -> say(workbench.text().strong("The picture could not be drawn: " + error, Look.BAD)));
        }
    }

    private void laidOut(Picture picture) {
        canvas.show(picture, canvas.selected() == null ? -1 : canvas.selected().id);
        RichText text = workbench.text();
        picture.boxes.stream().map(PicturePainter.Kind::of).distinct().sorted().filter(kind -> kind.legend != null)
                .forEach(kind -> text.strong("■\u00a0", kind.border).quiet(kind.legend + "     "));
        text.quiet(Wording.scope(counterexample));
        say(picture.omissions == null
                ? text : text.quiet(" " + picture.omissions + " Double-click a box to unfold it."));
    }

    private void say(RichText text) {
        legend.clear();
        legend.row(text);
    }

    private void selectionChanged() {
        Picture.Box box = canvas.selected();
        unfold.setEnabled(box != null && box.folded > 0);
        classesOfSelected.accept(box == null ? List.of() : counterexample.permittedClasses(box.id));
    }

    private void unfold() {
        if (unfold.isEnabled()) {
            unfolded.add(canvas.selected().id);
            layOut();
        }
    }

    private void export() {
        JFileChooser chooser = new JFileChooser(UIUtil.getCurrentFileDirectory());
        chooser.setAcceptAllFileFilterUsed(false);
        Drafter.FORMATS.forEach(format -> chooser.addChoosableFileFilter(
                new FileNameExtensionFilter(format.toUpperCase(Locale.ROOT), format)));
        chooser.setSelectedFile(new File("counterexample"));
        if (chooser.showSaveDialog(this) != JFileChooser.APPROVE_OPTION) {
            return;
        }
        Path file = Drafter.withFormat(chooser.getSelectedFile().toPath(),
                ((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0]);
        Consumer<String> failed = error -> Dialogs.error(this, "The picture was not saved", error);
        if (!Dialogs.mayWrite(this, file)) {
            return;
        }
        if (drafter == null) {
            failed.accept("The ontology has changed. Export the new picture when it shows.");
        } else {
            drafter.export(file, options(), caption, canvas.image(), failed);
        }
    }
}
