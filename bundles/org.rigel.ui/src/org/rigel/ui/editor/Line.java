package org.rigel.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.engine.Problem;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.Palette;

/** One row of a form. Its key keeps it selected, and open for typing, while the form is made anew. */
public record Line(String key, Cell label, Optional<Editable> input, List<Line> children, boolean startsOpen) {
    public static Line of(String key, String label, Editable input) {
        return new Line(key, Cell.of(label), Optional.of(input), List.of(), false);
    }

    public static Line fold(String key, Cell label, List<Line> children, boolean startsOpen) {
        return new Line(key, label, Optional.empty(), children, startsOpen);
    }

    public static Line remark(String key, Cell text) {
        return fold(key, text, List.of(), false);
    }

    static Line problem(String key, Problem problem) {
        return remark(
                key,
                Cell.of(problem.message()).with(Icon.INVALID).in(Palette.BAD).across(Palette.BAD_TINT));
    }

    Optional<FieldInput> field() {
        return input.filter(FieldInput.class::isInstance).map(FieldInput.class::cast);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Line line && line.key.equals(key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}
