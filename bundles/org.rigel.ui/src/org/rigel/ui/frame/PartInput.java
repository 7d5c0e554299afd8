package org.rigel.ui.frame;

import java.util.List;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.rigel.engine.column.Column;
import org.rigel.frames.FrameParts;
import org.rigel.model.Bar;
import org.rigel.model.Inputs;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.Settings;
import org.rigel.workspace.edit.Field;
import org.rigel.workspace.edit.FrameContents;

/** A column of a frame's settings, a node, a bar or a load, to be edited. */
record PartInput(OpenModel model, Field field) implements Editable {
    PartInput(OpenModel model, Inputs part, Column column) {
        this(model, new Field(part, null, column));
    }

    static String label(EClass kind, String feature) {
        return Wordings.shown(FrameParts.label(kind, feature));
    }

    static String unit(Column column) {
        return Wordings.shown(Settings.style().units().shown(column.unit()));
    }

    /** Whether the frame's result blames this cell of a part. */
    static boolean isFaulted(OpenModel model, Inputs part, String column) {
        return FrameContents.around(part).flatMap(model::frame).stream()
                .flatMap(checked -> checked.problemsOf(part).stream())
                .anyMatch(problem -> problem.column().equals(column));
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
        return field.column().fallback().map(this::worded).orElse("");
    }

    @Override
    public boolean isWrong() {
        return field.isWrong() || isFaulted(model, field.owner(), field.column().name());
    }

    @Override
    public List<Option> options() {
        Column column = field.column();
        if (column.isList()) {
            return presets();
        }
        List<Object> values = column.kind() == Column.Kind.FLAG ? List.of(true, false) : List.copyOf(column.words());
        return values.stream()
                .map(value -> new Option(worded(value), field.format(value, Settings.style())))
                .toList();
    }

    /** The usual sets of freedoms. Any other is typed. */
    private List<Option> presets() {
        boolean plane = FrameContents.around(field.owner())
                .filter(frame -> Boolean.TRUE.equals(frame.getPlane()))
                .isPresent();
        if (field.owner() instanceof Bar) {
            return List.of(preset("hinge", plane ? "ry" : "ry rz"), preset("rigid", ""));
        }
        return List.of(
                preset("fixed", plane ? "ux uz ry" : "ux uy uz rx ry rz"),
                preset("pinned", plane ? "ux uz" : "ux uy uz"),
                preset("roller", "uz"),
                preset("free", ""));
    }

    private static Option preset(String id, String freedoms) {
        return new Option(Wordings.say("frame.preset." + id) + (freedoms.isEmpty() ? "" : ": " + freedoms), freedoms);
    }

    private String worded(Object stored) {
        return stored instanceof Enumerator word
                ? Wordings.shown(FrameParts.meaning(word))
                : field.format(stored, Settings.style());
    }
}
