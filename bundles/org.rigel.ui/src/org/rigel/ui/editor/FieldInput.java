package org.rigel.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.rigel.calc.text.Text;
import org.rigel.engine.ElementType;
import org.rigel.engine.column.Column;
import org.rigel.ui.dialog.NamePicker;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.Settings;
import org.rigel.workspace.edit.Field;

/**
 * A column of an element, a material or a section, to be edited.
 *
 * @param derived what a formula gives while it is empty, if that is known
 */
public record FieldInput(
        OpenModel model, ElementType type, Field field, BooleanSupplier faulted, Supplier<String> derived)
        implements Editable {
    private static final Map<Column, Boolean> SUGGESTS = new ConcurrentHashMap<>();

    static String label(ElementType type, Column column) {
        return type.label(column.symbol()).map(Wordings::shown).orElse(column.name());
    }

    @Override
    public String text() {
        return field.text(Settings.style());
    }

    @Override
    public void write(String text) {
        field.write(text, Settings.style());
    }

    @Override
    public String shown() {
        return field.isWrong() ? text() : field.stored().map(this::worded).orElse("");
    }

    @Override
    public String hint() {
        return field.column().fallback().map(this::worded).orElseGet(derived);
    }

    @Override
    public boolean isWords() {
        return !field.column().isNumeric();
    }

    @Override
    public boolean isWrong() {
        return field.isWrong() || faulted.getAsBoolean();
    }

    @Override
    public List<Option> options() {
        Column column = field.column();
        List<?> values =
                column.isList() ? List.of() : column.kind() == Column.Kind.FLAG ? List.of(true, false) : column.words();
        List<Option> options = new ArrayList<>();
        values.forEach(value ->
                options.add(new Option(worded(Objects.requireNonNull(value)), field.format(value, Settings.style()))));
        if (!options.isEmpty() && !column.isRequired()) {
            options.add(
                    new Option(Wordings.say(column.fallback().isPresent() ? "field.use-default" : "field.empty"), ""));
        }
        return options;
    }

    @Override
    public boolean hasPicker() {
        Column column = field.column();
        return column.kind() == Column.Kind.TEXT
                && !column.isList()
                && (column.reference().isPresent()
                        || SUGGESTS.computeIfAbsent(
                                column,
                                unused -> !type.calculation()
                                        .suggestions(column.symbol())
                                        .isEmpty()));
    }

    @Override
    public Optional<Runnable> pick() {
        return new NamePicker(type, field).open();
    }

    private String worded(Object stored) {
        Column column = field.column();
        return (column.isNumeric() || column.isList() ? Optional.<Text>empty() : type.meaning(column.symbol(), stored))
                .map(Wordings::shown)
                .orElseGet(() -> field.format(stored, Settings.style()));
    }
}
