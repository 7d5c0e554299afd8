package org.rigel.ui.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.graphics.Color;
import org.rigel.calc.Slots;
import org.rigel.calc.Symbol;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Dimension;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.CheckResult;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.engine.ElementType;
import org.rigel.engine.column.Column;
import org.rigel.frames.FrameParts;
import org.rigel.model.Bar;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Inputs;
import org.rigel.model.RigelPackage;
import org.rigel.model.project.Projects;
import org.rigel.ui.editor.Line;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.CheckedFrame;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.Settings;
import org.rigel.workspace.edit.Field;
import org.rigel.workspace.edit.FrameContents;

/** What a frame adds to the forms: its own settings, and the place and the assumed lengths of a member. */
public final class FrameLines {
    private static final Dimension LENGTH = Unit.of("m").dimension();

    private FrameLines() {}

    public static List<Line> settings(OpenModel model, Frame frame) {
        List<Line> lines = new ArrayList<>();
        for (Column column : FrameParts.columns(frame.eClass())) {
            lines.add(line(model, frame, column));
            FrameParts.help(column.name())
                    .ifPresent(help -> lines.add(remark("help:" + column.name(), help, Palette.MUTED)));
        }
        model.frame(frame).map(CheckedFrame::result).ifPresent(result -> {
            result.problems().stream()
                    .limit(10)
                    .forEach(problem -> lines.add(remark(
                            "problem:" + lines.size(), Text.verbatim(FrameFocus.describe(problem)), Palette.BAD)));
            List<Line> notes = new ArrayList<>();
            result.notes()
                    .forEach(note -> notes.add(
                            remark("note:" + notes.size(), Text.join(": ", List.of(note.kind(), note)), Palette.INK)));
            if (!notes.isEmpty()) {
                lines.add(fold("frame.method", notes));
            }
        });
        return lines;
    }

    /** Nothing for an element that is no member. */
    public static List<Line> placement(OpenModel model, Element member) {
        if (!FrameContents.isMember(member)) {
            return List.of();
        }
        Bar bar = member.getPlacement();
        List<Line> lines = new ArrayList<>();
        for (EReference end : List.of(RigelPackage.Literals.BAR__START, RigelPackage.Literals.BAR__END)) {
            lines.add(Line.of(
                    "bar:" + end.getName(),
                    PartInput.label(bar.eClass(), end.getName()),
                    LinkInput.node(model, bar, end)));
        }
        analysed(model, member)
                .ifPresent(input -> input.type().ifPresent(type -> {
                    Slots values = input.values(0);
                    for (Column column : type.columns()) {
                        Symbol symbol = column.symbol();
                        boolean assumed = input.isAssumed(0, symbol);
                        if (values.has(symbol)
                                && symbol.unit().dimension().matches(LENGTH)
                                && (assumed || isSupplied(member, type, column))) {
                            Text label = type.label(symbol).orElse(Text.verbatim(column.name()));
                            String value = symbol.print(values.value(symbol), Settings.style())
                                    .plain();
                            lines.add(remark(
                                    "length:" + column.name(),
                                    Wordings.MESSAGES.text(
                                            assumed ? "frame.assumed" : "frame.supplied", label, column.name(), value),
                                    assumed ? Palette.WARY : Palette.MUTED));
                        }
                    }
                }));
        return List.of(fold("frame.placement", lines));
    }

    private static Optional<ElementInput> analysed(OpenModel model, Element member) {
        return model.result(member).map(ElementResult::input).filter(ElementInput::isAnalysed);
    }

    /** Whether the frame gives a member this input, so that the user must not. */
    public static boolean isSupplied(Element member, ElementType type, Column column) {
        return Projects.frameOf(member)
                        .filter(frame -> !Boolean.TRUE.equals(frame.getStored()))
                        .isPresent()
                && type.calculation()
                        .frameMember()
                        .filter(rules -> rules.supplied().contains(column.symbol()))
                        .isPresent();
    }

    /** The inputs of a member in the load cases that govern its checks. None for any other element. */
    public static List<Slots> governing(OpenModel model, Element member) {
        return model.result(member).filter(result -> result.input().isAnalysed()).stream()
                .flatMap(result -> result.checks().stream()
                        .map(CheckResult::row)
                        .distinct()
                        .map(result.input()::values))
                .toList();
    }

    /** What the frame assumes for an empty cell, as a figure or a word. */
    public static Optional<String> assumed(OpenModel model, Field field) {
        Column column = field.column();
        return Optional.of(field.owner())
                .filter(Element.class::isInstance)
                .flatMap(owner -> analysed(model, (Element) owner))
                .filter(input -> input.isAssumed(0, column.symbol()) && column.isNumeric())
                .map(input -> Settings.style()
                        .figure((Double) input.values(0).value(column.symbol()), column.unit())
                        .number());
    }

    private static Line line(OpenModel model, Inputs part, Column column) {
        return Line.of(
                "frame:" + column.name(),
                PartInput.label(part.eClass(), column.name()),
                new PartInput(model, part, column));
    }

    private static Line remark(String key, Text text, Color colour) {
        return Line.remark(key, Cell.of(text).in(colour).across(Palette.PAPER));
    }

    private static Line fold(String key, List<Line> lines) {
        return Line.fold(key, Cell.of(Wordings.say(key)).bold().across(Palette.BAND), lines, true);
    }
}
