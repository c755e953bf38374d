package org.wherefore.ui;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.GridLayout;
import java.util.Arrays;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.ListModel;
import javax.swing.border.Border;

/** The colours, spacing and small parts that all views share. */
final class Look {
    static final Color PAPER = Color.WHITE;
    static final Color INK = new Color(0x0f172a);
    static final Color QUIET = new Color(0x64748b);
    static final Color UNNEEDED = new Color(0xb0b6bf);
    static final Color RULE = new Color(0xd5dae1);
    static final Color GOOD = new Color(0x15803d);
    static final Color BAD = new Color(0xb91c1c);
    static final Color DOUBT = new Color(0xb45309);
    static final int GAP = 8;

    private Look() {
    }

    /** Protégé's light grey for some keywords would pass for a part that does not matter. */
    static Color legible(Color keyword) {
        return keyword.getRed() == keyword.getGreen() && keyword.getGreen() == keyword.getBlue() ? QUIET : keyword;
    }

    static JButton button(String text, String tip, Runnable action) {
        JButton button = new JButton(text);
        button.setToolTipText(tip);
        button.addActionListener(event -> action.run());
        return button;
    }

    /** Components side by side, from the left. */
    static JPanel bar(Component... parts) {
        JPanel bar = new JPanel(new FlowLayout(FlowLayout.LEADING, GAP / 2, GAP / 2));
        Arrays.stream(parts).forEach(bar::add);
        return bar;
    }

    /** Components of one size, one above the other. */
    static JPanel stack(Component... parts) {
        JPanel stack = new JPanel(new GridLayout(0, 1, 0, GAP / 2));
        Arrays.stream(parts).forEach(stack::add);
        return stack;
    }

    /** A centre that takes all spare room, between parts that may be null. */
    static JPanel column(Component top, Component centre, Component bottom) {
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

    static JLabel heading(String text, JComponent of) {
        JLabel heading = new JLabel(text);
        heading.setFont(heading.getFont().deriveFont(Font.BOLD));
        heading.setLabelFor(of);
        return heading;
    }

    static Border padding() {
        return BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP);
    }

    /** Shows the items of a list as plain text, even one that looks like HTML. */
    static <T> JList<T> list(ListModel<T> model, Font font, Function<T, String> text) {
        DefaultListCellRenderer label = new DefaultListCellRenderer();
        label.putClientProperty("html.disable", Boolean.TRUE);
        JList<T> list = new JList<>(model);
        list.setFont(font);
        list.setCellRenderer((owner, item, index, selected, focused) ->
                label.getListCellRendererComponent(owner, text.apply(item), index, selected, focused));
        return list;
    }

    static void bind(JComponent component, String keys, Runnable action) {
        component.registerKeyboardAction(event -> action.run(), KeyStroke.getKeyStroke(keys), JComponent.WHEN_FOCUSED);
    }

    static void showError(Component owner, String title, String message) {
        JTextArea text = new JTextArea(message, 4, 50);
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        JOptionPane.showMessageDialog(owner, new JScrollPane(text), title, JOptionPane.ERROR_MESSAGE);
    }
}
