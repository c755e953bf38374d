package org.wherefore.preferences;

import java.awt.BorderLayout;
import java.awt.Component;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JFormattedTextField;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import javax.swing.text.DefaultFormatter;
import org.protege.editor.core.ui.preferences.PreferencesLayoutPanel;
import org.protege.editor.owl.ui.preferences.OWLPreferencesPanel;
import org.wherefore.settings.Setting;
import org.wherefore.settings.Settings;
import org.wherefore.ui.Look;
import org.wherefore.ui.Steps;

/** A form of settings, with Restore defaults. Only what the user changes in it is stored. */
@SuppressWarnings("serial")
abstract class SettingsPanel extends OWLPreferencesPanel {
    final PreferencesLayoutPanel form = new PreferencesLayoutPanel();
    private final Steps steps = new Steps();
    private final List<BooleanSupplier> stores = new ArrayList<>();
    private final List<Runnable> restores = new ArrayList<>();

    /** Adds the groups and controls to the form. */
    abstract void fill();

    @Override
    public final void initialise() {
        setBorder(null);
        setLayout(new BorderLayout());
        steps.later(this::fill, () -> {
            form.addVerticalPadding();
            form.addGroupComponent(
                    Look.button("Restore defaults", "Of this panel", () -> restores.forEach(Runnable::run)));
            Look.showOnly(this, form);
        });
    }

    @Override
    public final void applyChanges() {
        boolean changed = false;
        for (BooleanSupplier store : stores) {
            changed |= store.getAsBoolean();
        }
        if (changed) {
            Settings.announce();
        }
    }

    @Override
    public final void dispose() {
        steps.end();
    }

    /** Ties a setting to a control. A neighbour may show a second copy of this panel, which must not undo the first. */
    final <T> void bind(Setting<T> setting, Consumer<T> show, Supplier<T> read) {
        show.accept(setting.get());
        T opened = read.get();
        restores.add(() -> show.accept(setting.standard));
        stores.add(() -> {
            boolean changed = !read.get().equals(opened);
            if (changed) {
                setting.set(read.get());
            }
            return changed;
        });
    }

    final void group(String title) {
        form.addVerticalPadding();
        form.addGroup(title);
    }

    final void number(String label, Setting.Count setting) {
        SpinnerNumberModel model = new SpinnerNumberModel((int) setting.standard, setting.min, setting.max, 1);
        JSpinner spinner = new JSpinner(model);
        JFormattedTextField field = ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField();
        field.setColumns(6);
        ((DefaultFormatter) field.getFormatter()).setCommitsOnValidEdit(true);
        form.addGroupComponent(Look.labelled(label, spinner));
        bind(setting, model::setValue, () -> model.getNumber().intValue());
    }

    final void flag(String label, Setting<Boolean> setting) {
        JCheckBox box = new JCheckBox(label);
        form.addGroupComponent(box);
        bind(setting, box::setSelected, box::isSelected);
    }

    /** A box for each method, and a chooser of the default, which stays ticked. Absent plugins keep their state. */
    final <T> void methods(List<T> methods, Function<T, String> id, Setting<Set<String>> disabled,
            Setting<String> preferred) {
        Map<String, JCheckBox> boxes = new LinkedHashMap<>();
        for (T method : methods) {
            JCheckBox box = Look.plain(new JCheckBox());
            box.setText(method.toString());
            boxes.put(id.apply(method), box);
        }
        JComboBox<String> chooser = Look.chooser(List.copyOf(boxes.keySet()), key -> boxes.get(key).getText());
        Runnable enable = () -> boxes.get(Look.chosen(chooser)).setSelected(true);
        boxes.values().forEach(box -> box.addActionListener(event -> enable.run()));
        group("Methods");
        form.addGroupComponent(Look.labelled("Default method", chooser));
        form.addGroupComponent(Look.grid(2, boxes.values().toArray(new Component[0])));
        bind(preferred, chooser::setSelectedItem, () -> Look.chosen(chooser));
        bind(disabled, off -> {
            boxes.forEach((key, box) -> box.setSelected(!off.contains(key)));
            enable.run();
        }, () -> Stream.concat(disabled.get().stream().filter(key -> !boxes.containsKey(key)),
                boxes.keySet().stream().filter(key -> !boxes.get(key).isSelected())).collect(Collectors.toSet()));
        chooser.addActionListener(event -> enable.run());
    }
}
