package org.wherefore.ui;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.protege.editor.core.ui.util.UIUtil;
import org.protege.editor.owl.ui.explanation.ExplanationResult;
import org.protege.editor.owl.ui.renderer.OWLRendererPreferences;

/** Windows of our own, messages and file choosers. */
public final class Dialogs {
    private Dialogs() {
    }

    /** A size for a window's content that grows with the font and fits the screen. */
    public static Dimension size(JComponent content) {
        int line = content.getFontMetrics(OWLRendererPreferences.getInstance().getFont()).getHeight();
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        return new Dimension(Math.min(66 * line, screen.width * 9 / 10), Math.min(38 * line, screen.height * 3 / 4));
    }

    /** Opens a view in a window that blocks nothing. Escape closes it, and closing it disposes of the view. */
    public static Window open(Component near, String title, ExplanationResult view) {
        Window owner = SwingUtilities.getWindowAncestor(near);
        JDialog dialog = new JDialog(owner, title);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                view.dispose();
            }
        });
        dialog.getRootPane().registerKeyboardAction(event -> dialog.dispose(), KeyStroke.getKeyStroke("ESCAPE"),
                JComponent.WHEN_IN_FOCUSED_WINDOW);
        view.setPreferredSize(size(view));
        dialog.add(view);
        new Steps().later(dialog::pack, () -> {
            dialog.setLocationRelativeTo(owner);
            dialog.setVisible(true);
        });
        return dialog;
    }

    public static void error(Component owner, String title, String message) {
        JOptionPane.showMessageDialog(owner, text(message), title, JOptionPane.ERROR_MESSAGE);
    }

    public static void warning(Component owner, String title, String message) {
        JOptionPane.showMessageDialog(owner, text(message), title, JOptionPane.WARNING_MESSAGE);
    }

    public static Optional<Path> fileToLoad(Component owner, String title) {
        JFileChooser chooser = chooser(title);
        return chosen(chooser, chooser.showOpenDialog(owner));
    }

    public static Optional<Path> fileToSave(Component owner, String title, String name) {
        JFileChooser chooser = chooser(title);
        chooser.setSelectedFile(new File(name));
        return chosen(chooser, chooser.showSaveDialog(owner)).filter(file -> mayWrite(owner, file));
    }

    /** Asks before a file is replaced. */
    public static boolean mayWrite(Component owner, Path file) {
        return !Files.exists(file) || JOptionPane.showConfirmDialog(owner, "Replace " + file + "?", "Replace file",
                JOptionPane.OK_CANCEL_OPTION) == JOptionPane.OK_OPTION;
    }

    private static JFileChooser chooser(String title) {
        JFileChooser chooser = new JFileChooser(UIUtil.getCurrentFileDirectory());
        chooser.setDialogTitle(title);
        return chooser;
    }

    private static Optional<Path> chosen(JFileChooser chooser, int option) {
        if (option != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        UIUtil.setCurrentFileDirectory(chooser.getCurrentDirectory().getPath());
        return Optional.of(chooser.getSelectedFile().toPath());
    }

    private static JComponent text(String message) {
        JTextArea text = new JTextArea(message, 6, 50);
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.getAccessibleContext().setAccessibleName(message);
        return new JScrollPane(text);
    }
}
