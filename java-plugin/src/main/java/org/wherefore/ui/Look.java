package org.wherefore.ui;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.ListCellRenderer;
import javax.swing.ListModel;
import javax.swing.SwingUtilities;
import javax.swing.border.Border;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;

/** The colours, spacing and small parts that all views share. */
public final class Look {
    public static final Color PAPER = Color.WHITE;
    public static final Color INK = new Color(0x0f172a);
    public static final Color QUIET = new Color(0x64748b);
    public static final Color UNNEEDED = new Color(0xb0b6bf);
    public static final Color RULE = new Color(0xd5dae1);
    public static final Color GOOD = new Color(0x15803d);
    public static final Color BAD = new Color(0xb91c1c);
    public static final Color DOUBT = new Color(0xb45309);
    public static final int GAP = 8;

    private Look() {
    }

    /** Protégé's light grey for some keywords would pass for a part that does not matter. */
    public static Color legible(Color keyword) {
        return keyword.getRed() == keyword.getGreen() && keyword.getGreen() == keyword.getBlue() ? QUIET : keyword;
    }

    public static JButton button(String text, String tip, Runnable action) {
        JButton button = new JButton(text);
        button.setToolTipText(tip);
        button.addActionListener(event -> action.run());
        revealOnFocus(button);
        return button;
    }

    /** Scrolls to a control when the keyboard reaches it. */
    static void revealOnFocus(JComponent control) {
        control.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                if (event.getCause().name().startsWith("TRAVERSAL")) {
                    control.scrollRectToVisible(new Rectangle(control.getSize()));
                }
            }
        });
    }

    /** A control behind its label, in one piece. */
    public static JPanel labelled(String text, JComponent control) {
        JLabel label = new JLabel(text);
        label.setLabelFor(control);
        JPanel pair = new JPanel(new BorderLayout(GAP / 2, 0));
        pair.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, GAP));
        pair.add(label, BorderLayout.WEST);
        pair.add(control);
        return pair;
    }

    /** Keeps a component from reading its text as HTML. Call it before the text is set. */
    public static <T extends JComponent> T plain(T component) {
        component.putClientProperty("html.disable", Boolean.TRUE);
        return component;
    }

    /** Components of one size, in a grid. */
    public static JPanel grid(int columns, Component... parts) {
        JPanel grid = new JPanel(new GridLayout(0, columns, GAP / 2, GAP / 2));
        Arrays.stream(parts).forEach(grid::add);
        return grid;
    }

    /** Components of one size, one above the other. */
    public static JPanel stack(Component... parts) {
        return grid(1, parts);
    }

    /** A centre that takes all spare room, between parts that may be null. */
    public static JPanel column(Component top, Component centre, Component bottom) {
        JPanel column = new JPanel(new BorderLayout(0, GAP / 2));
        column.add(centre);
        if (top != null) {
            column.add(top, BorderLayout.NORTH);
        }
        if (bottom != null) {
            column.add(bottom, BorderLayout.SOUTH);
        }
        return column;
    }

    public static JLabel heading(String text, JComponent of) {
        JLabel heading = new JLabel(text);
        heading.setFont(heading.getFont().deriveFont(Font.BOLD));
        heading.setLabelFor(of);
        return heading;
    }

    public static Border padding() {
        return BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP);
    }

    /** Shows the items of a list as plain text, even one that looks like HTML. */
    public static <T> JList<T> list(ListModel<T> model, Font font, Function<T, String> text) {
        JList<T> list = new JList<>(model);
        list.setFont(font);
        list.setCellRenderer(renderer(text));
        return list;
    }

    /** The same for a combo box. */
    public static <T> JComboBox<T> chooser(List<T> items, Function<T, String> text) {
        JComboBox<T> chooser = new JComboBox<>();
        chooser.setRenderer(renderer(text));
        chooser.setMaximumRowCount(20);
        items.forEach(chooser::addItem);
        return chooser;
    }

    /** Null if nothing is chosen. */
    public static <T> T chosen(JComboBox<T> chooser) {
        return chooser.getItemAt(chooser.getSelectedIndex());
    }

    private static <T> ListCellRenderer<T> renderer(Function<T, String> text) {
        DefaultListCellRenderer label = plain(new DefaultListCellRenderer());
        return (owner, item, index, selected, focused) -> label.getListCellRendererComponent(owner,
                item == null ? " " : text.apply(item), index, selected, focused);
    }

    /** Makes a component the only one in a panel; null empties it. */
    public static void showOnly(JPanel panel, Component content) {
        if (content == null ? panel.getComponentCount() > 0 : content.getParent() != panel) {
            panel.removeAll();
            Optional.ofNullable(content).ifPresent(panel::add);
            panel.revalidate();
            panel.repaint();
        }
    }

    /** Runs an action after each change of a text, once the change is over. */
    public static void onEdit(JTextComponent text, Runnable action) {
        text.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                SwingUtilities.invokeLater(action);
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                insertUpdate(event);
            }

            @Override
            public void changedUpdate(DocumentEvent event) {
                // Only the highlighting has changed.
            }
        });
    }

    /** Runs an action on Enter and on a double click. */
    public static void onOpen(JList<?> list, Runnable action) {
        Runnable ifSelected = () -> Optional.ofNullable(list.getSelectedValue()).ifPresent(item -> action.run());
        bind(list, "ENTER", ifSelected);
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    ifSelected.run();
                }
            }
        });
    }

    public static void copy(String text) {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    }

    public static void bind(JComponent component, String keys, Runnable action) {
        component.registerKeyboardAction(event -> action.run(), KeyStroke.getKeyStroke(keys), JComponent.WHEN_FOCUSED);
    }
}
