package org.wherefore.tests;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTree;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.text.JTextComponent;
import org.protege.editor.core.ui.view.ViewComponent;

/** Reads and works one part of the screen as a user would: by the words on it. Call it from the test's thread. */
final class Screen {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("wherefore.test.patience", 60));

    private final Container root;

    Screen(Container root) {
        this.root = root;
    }

    /** Waits for the dialog whose title starts in this way. */
    static Screen dialog(String title) {
        return new Screen(await("a dialog " + title, () -> Stream.of(Window.getWindows())
                .filter(window -> window instanceof Dialog && window.isShowing())
                .filter(dialog -> ((Dialog) dialog).getTitle().startsWith(title)).findAny()));
    }

    static <T> T get(Callable<T> onUiThread) {
        FutureTask<T> task = new FutureTask<>(onUiThread);
        SwingUtilities.invokeLater(task);
        try {
            return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            throw new AssertionError(e);
        }
    }

    static void run(Runnable onUiThread) {
        get(Executors.callable(onUiThread));
    }

    /** Polls on the UI thread until there is a value. */
    static <T> T await(String what, Callable<Optional<T>> probe) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (Instant.now().isBefore(deadline)) {
            Optional<T> value = get(probe);
            if (value.isPresent()) {
                return value.get();
            }
            robot().delay(40);
        }
        throw new AssertionError("Waited in vain for " + what);
    }

    static void until(String what, BooleanSupplier condition) {
        await(what, () -> condition.getAsBoolean() ? Optional.of(true) : Optional.empty());
    }

    /** The components that are showing. Call it on the UI thread. */
    <T> Stream<T> all(Class<T> type) {
        return descendants(root).filter(type::isInstance).map(type::cast);
    }

    /** Waits for the component that a screen reader would call by this name. */
    <T extends Component> T find(Class<T> type, String name) {
        return await("'" + name + "'", () -> all(type).filter(component -> name.equals(nameOf(component))).findFirst());
    }

    /** All that is written on it, a line for each paragraph, label and button. */
    String text() {
        return get(this::textNow);
    }

    /** Waits until all of the phrases are on it. */
    Screen shows(String... phrases) {
        try {
            until(Arrays.toString(phrases), () -> Stream.of(phrases).allMatch(textNow()::contains));
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + " in:\n" + text(), e);
        }
        return this;
    }

    /** The part of it that the nearest view of Protégé's holds, around the component of that name. */
    Screen viewAround(String name) {
        return new Screen(SwingUtilities.getAncestorOfClass(ViewComponent.class, find(Component.class, name)));
    }

    /** Presses the first button of that name, once it is enabled. It does not wait for a dialog that this opens. */
    Screen press(String name) {
        return pressBelow("", name);
    }

    /** The same for the first such button after a paragraph that starts in some way. */
    Screen pressBelow(String start, String name) {
        AbstractButton button = await("'" + name + "', enabled", () -> all(Component.class)
                .dropWhile(part -> !Objects.toString(nameOf(part), "").startsWith(start))
                .filter(AbstractButton.class::isInstance).map(AbstractButton.class::cast)
                .filter(found -> name.equals(nameOf(found)) && found.isEnabled()).findFirst());
        SwingUtilities.invokeLater(() -> button.doClick(0));
        run(() -> { });
        return this;
    }

    Screen openTab(String title) {
        JTabbedPane tabs = await("the tab " + title,
                () -> all(JTabbedPane.class).filter(pane -> pane.indexOfTab(title) >= 0).findFirst());
        run(() -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
        return this;
    }

    /** The rows of a list as it shows them. */
    List<String> items(String list) {
        JList<?> found = find(JList.class, list);
        return get(() -> itemsOf(found));
    }

    /** Selects the rows of a list whose first words are one of the texts. */
    Screen select(String list, String... starts) {
        JList<?> found = find(JList.class, list);
        List<String> items = items(list);
        run(() -> found.setSelectedIndices(IntStream.range(0, items.size())
                .filter(row -> Stream.of(starts).anyMatch(name -> (items.get(row) + " ").startsWith(name + " ")))
                .toArray()));
        return this;
    }

    /** The entries of a combo box as it shows them. */
    List<String> choices(String chooser) {
        JComboBox<?> found = find(JComboBox.class, chooser);
        return get(() -> itemsOf(listOf(found)));
    }

    /** Waits for an entry of a combo box, and chooses it. */
    Screen choose(String chooser, String entry) {
        JComboBox<?> found = find(JComboBox.class, chooser);
        until(entry + " in " + chooser, () -> itemsOf(listOf(found)).contains(entry));
        run(() -> found.setSelectedIndex(itemsOf(listOf(found)).indexOf(entry)));
        return this;
    }

    Screen write(String field, String text) {
        JTextComponent found = find(JTextComponent.class, field);
        run(() -> found.setText(text));
        return this;
    }

    Screen set(String spinner, int value) {
        JSpinner found = find(JSpinner.class, spinner);
        run(() -> found.setValue(value));
        return this;
    }

    /** Waits until a phrase is not on it. */
    Screen lacks(String phrase) {
        until("no '" + phrase + "'", () -> !textNow().contains(phrase));
        return this;
    }

    /** Answers the file chooser of that title. */
    static void chooseFile(String title, Path file) {
        Screen dialog = dialog(title);
        run(() -> {
            JFileChooser chooser = dialog.all(JFileChooser.class).findAny().orElseThrow();
            chooser.setSelectedFile(file.toFile());
            chooser.approveSelection();
        });
    }

    /** The components that are showing, and the cells of their lists and trees, that read a text as HTML. */
    List<String> html(String phrase) {
        return get(() -> all(JComponent.class).flatMap(Screen::withCells).flatMap(component -> Stream.of(
                component.getClientProperty(BasicHTML.propertyKey) == null ? null : nameOf(component),
                BasicHTML.isHTMLString(component.getToolTipText()) ? component.getToolTipText() : null))
                .filter(text -> text != null && text.contains(phrase)).collect(Collectors.toList()));
    }

    /** The buttons and choosers that are cut off by the edge of a panel, scrolling aside. */
    List<String> clipped() {
        return get(() -> all(JComponent.class).filter(part -> part instanceof JButton || part instanceof JComboBox)
                .filter(part -> !Objects.toString(nameOf(part), "").isEmpty()
                        && SwingUtilities.getAncestorOfClass(JViewport.class, part) == null)
                .filter(part -> !part.getVisibleRect().getSize().equals(part.getSize())
                        || part instanceof JButton && part.getWidth() < part.getPreferredSize().width)
                .map(Screen::nameOf).collect(Collectors.toList()));
    }

    /** Sends a key straight to a component: without a window manager, the keyboard's focus cannot be relied on. */
    static void key(Component target, int code) {
        run(() -> KeyboardFocusManager.getCurrentKeyboardFocusManager().redispatchEvent(target,
                new KeyEvent(target, KeyEvent.KEY_PRESSED, 0, 0, code, KeyEvent.CHAR_UNDEFINED)));
    }

    /** Clicks with the real pointer, at a point of a component. */
    static void click(Component target, int x, int y) {
        drag(target, new Point(x, y), new Point(x, y));
    }

    static void drag(Component target, Point from, Point to) {
        Point origin = get(target::getLocationOnScreen);
        Robot robot = robot();
        robot.setAutoDelay(30);
        robot.mouseMove(origin.x + from.x, origin.y + from.y);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseMove(origin.x + to.x, origin.y + to.y);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        robot.waitForIdle();
    }

    /** Saves how it looks in build/protege-test/screenshots. */
    void photograph(String name) {
        Robot robot = robot();
        robot.mouseMove(0, 0);
        until("the pictures", this::isPainted);
        robot.waitForIdle();
        robot.delay(200);
        Rectangle area = get(() -> new Rectangle(root.getLocationOnScreen(), root.getSize()));
        try {
            ImageIO.write(robot.createScreenCapture(area), "png",
                    InProtege.SCRATCH.resolveSibling("screenshots").resolve(name + ".png").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether no picture on it is still being drawn. Call it on the UI thread. */
    boolean isPainted() {
        return all(JPanel.class).map(JPanel::getAccessibleContext).map(AccessibleContext::getAccessibleDescription)
                .noneMatch("Drawing…"::equals);
    }

    String textNow() {
        return all(Component.class).map(Screen::nameOf).filter(Objects::nonNull).collect(Collectors.joining("\n"));
    }

    private static List<String> itemsOf(JList<?> list) {
        return cells(list).map(cell -> ((JLabel) cell).getText()).collect(Collectors.toList());
    }

    /** A renderer is used again for the next cell, so read each as it comes. */
    private static <T> Stream<JComponent> cells(JList<T> list) {
        return IntStream.range(0, list.getModel().getSize()).mapToObj(row -> (JComponent) list.getCellRenderer()
                .getListCellRendererComponent(list, list.getModel().getElementAt(row), row, false, false));
    }

    private static <T> JList<T> listOf(JComboBox<T> chooser) {
        JList<T> list = new JList<>(chooser.getModel());
        list.setCellRenderer(chooser.getRenderer());
        return list;
    }

    private static Stream<JComponent> withCells(JComponent component) {
        if (component instanceof JTree) {
            JTree tree = (JTree) component;
            return IntStream.range(0, tree.getRowCount()).mapToObj(row -> (JComponent) tree.getCellRenderer()
                    .getTreeCellRendererComponent(tree, tree.getPathForRow(row).getLastPathComponent(), false, false,
                            true, row, false));
        } else if (component instanceof JComboBox) {
            return cells(listOf((JComboBox<?>) component));
        }
        return component instanceof JList ? cells((JList<?>) component) : Stream.of(component);
    }

    private static String nameOf(Component component) {
        AccessibleContext context = component.getAccessibleContext();
        return context == null ? null : context.getAccessibleName();
    }

    private static Stream<Component> descendants(Component component) {
        if (!component.isShowing()) {
            return Stream.empty();
        }
        Component[] children = component instanceof Container
                ? ((Container) component).getComponents() : new Component[0];
        return Stream.concat(Stream.of(component), Stream.of(children).flatMap(Screen::descendants));
    }

    private static Robot robot() {
        try {
            return new Robot();
        } catch (AWTException e) {
            throw new AssertionError(e);
        }
    }
}
