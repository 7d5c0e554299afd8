package org.rigel.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.rigel.calc.Halt;
import org.rigel.calc.Slots;
import org.rigel.calc.Values;
import org.rigel.calc.text.Text;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementType;
import org.rigel.engine.Problem;
import org.rigel.engine.column.Column;
import org.rigel.engine.column.Columns;
import org.rigel.model.CaseRow;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Inputs;
import org.rigel.model.Material;
import org.rigel.model.RigelPackage;
import org.rigel.model.Section;
import org.rigel.model.UnreadCell;
import org.rigel.sections.Size;
import org.rigel.ui.frame.FrameLines;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.edit.Field;
import org.rigel.workspace.edit.Uses;

/** Makes the form of a part from its declaration. */
final class Lines {
    static final String FIELD = "field:";

    private final Focus focus;
    private final List<Problem> problems;
    private final Function<Field, String> derived;
    private final Set<String> kept;

    /** The kept keys are those of the lines that stay as they are, once shown or opened; more are added. */
    Lines(Focus focus, List<Problem> problems, Function<Field, String> derived, Set<String> kept) {
        this.focus = focus;
        this.problems = problems;
        this.derived = derived;
        this.kept = kept;
    }

    List<Line> of(Object part) {
        List<Line> lines = new ArrayList<>();
        if (part instanceof Element element) {
            lines.add(attribute(element, RigelPackage.Literals.IDENTIFIED__NAME));
            lines.addAll(FrameLines.placement(focus.model(), element));
            Codes.installed().typeOf(element).ifPresent(type -> lines.addAll(ofElement(element, type)));
            lines.addAll(1, strays(element));
        } else if (part instanceof Frame frame) {
            lines.add(attribute(frame, RigelPackage.Literals.GROUP__NAME));
            lines.addAll(FrameLines.settings(focus.model(), frame));
        } else if (part instanceof Inputs entry) {
            lines.add(attribute(entry, RigelPackage.Literals.IDENTIFIED__NAME));
            lines.addAll(ofEntry(entry));
        } else if (part instanceof Container container) {
            container.eClass().getEAttributes().stream()
                    .filter(attribute ->
                            attribute.getEAttributeType().getInstanceClass() == String.class && !attribute.isMany())
                    .forEach(attribute -> lines.add(attribute(container, attribute)));
        } else if (part instanceof Shelf shelf) {
            lines.add(Line.remark(
                    "shelf",
                    Cell.of(Wordings.sayOf("shelf.help", shelf))
                            .in(Palette.MUTED)
                            .across(Palette.PAPER)));
        }
        return lines;
    }

    private static Line attribute(EObject owner, EAttribute attribute) {
        String label = Wordings.MESSAGES
                .first("property." + attribute.getName())
                .map(Wordings::shown)
                .orElse(attribute.getName());
        return Line.of("property:" + attribute.getName(), label, new AttributeInput(owner, attribute, List.of()));
    }

    private List<Line> ofElement(Element element, ElementType type) {
        CaseRow row =
                focus.row() < element.getCases().size() ? element.getCases().get(focus.row()) : null;
        List<Slots> values = new ArrayList<>(FrameLines.governing(focus.model(), element));
        values.add(ElementInput.of(element).values(row == null ? 0 : focus.row()));
        Predicate<Column> applies = column -> !FrameLines.isSupplied(element, type, column)
                && values.stream().anyMatch(each -> applies(type, column, each));
        if (values.size() > 1) {
            // The fields that a frame's forces call for stay while it is analysed again.
            type.columns().stream().filter(applies).forEach(column -> kept.add(FIELD + column.name()));
        }
        List<Line> lines = new ArrayList<>();
        if (element.getCases().size() > 1) {
            lines.add(Line.of("case", Wordings.say("field.case"), new CaseInput(focus, element)));
        }
        lines.addAll(groups(
                type,
                type.columns().stream()
                        .map(column -> new Field(element, row, column))
                        .toList(),
                applies));
        return lines;
    }

    /** A form must come up whatever the inputs are. */
    static boolean applies(ElementType type, Column column, Values values) {
        try {
            return type.calculation().applies(column.symbol(), values);
        } catch (Halt e) {
            return true;
        }
    }

    /** A shared entry is edited through the type that takes the most of its values. */
    private List<Line> ofEntry(Inputs entry) {
        Function<ElementType, List<Column>> columns = type -> type.columns().stream()
                .filter(column -> holds(entry, column))
                .collect(Collectors.toMap(
                        Column::attribute, column -> column, (first, second) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
        Optional<ElementType> user = Uses.first(focus.model().project(), entry).flatMap(Codes.installed()::typeOf);
        Optional<org.rigel.sections.Shape> shape = entry instanceof Section section
                ? Optional.ofNullable(section.getDesignation()).flatMap(org.rigel.sections.Shape::of)
                : Optional.empty();
        Predicate<Column> applies = column -> Stream.of(Size.values())
                .filter(size -> size.symbol().equals(column.name()))
                .allMatch(size -> shape.filter(drawn ->
                                drawn.needs().contains(size) || drawn.mayHave().contains(size))
                        .isPresent());
        return Stream.concat(user.stream(), Codes.installed().all().stream().flatMap(code -> code.types().stream()))
                .reduce((best, next) ->
                        columns.apply(next).size() > columns.apply(best).size() ? next : best)
                .map(type -> groups(
                        type,
                        columns.apply(type).stream()
                                .map(column -> new Field(entry, null, column))
                                .toList(),
                        applies))
                .orElse(List.of());
    }

    private static boolean holds(Inputs entry, Column column) {
        return column.reference()
                .filter(reference -> reference.getEReferenceType() == entry.eClass()
                        && !(entry instanceof Material material
                                && !Columns.declared(reference)
                                        .getOrDefault("kind", "steel")
                                        .equals(material.getKind().getLiteral())))
                .isPresent();
    }

    private List<Line> groups(ElementType type, List<Field> fields, Predicate<Column> applies) {
        Map<String, List<Field>> groups = new LinkedHashMap<>();
        for (Field field : fields) {
            if (isFilled(field)
                    || applies.test(field.column())
                    || kept.contains(FIELD + field.column().name())) {
                groups.computeIfAbsent(field.column().group(), unused -> new ArrayList<>())
                        .add(field);
            }
        }
        List<Line> lines = groups.entrySet().stream()
                .map(group -> group(type, group.getKey(), group.getValue()))
                .toList();
        // The groups that are in use come first, and keep their places while the part is edited.
        if (kept.add("ordered")) {
            lines.stream().filter(Line::startsOpen).forEach(line -> kept.add("first:" + line.key()));
        }
        return lines.stream()
                .sorted(Comparator.comparingInt(line -> kept.contains("first:" + line.key()) ? 0 : 1))
                .toList();
    }

    /** A group opens if it has a value or a fault. Its rare fields are folded, but for those that had one when it was first shown. */
    private Line group(ElementType type, String id, List<Field> fields) {
        String key = "group:" + id;
        boolean first = kept.add("seen:" + id);
        List<Line> usual = new ArrayList<>();
        List<Line> rare = new ArrayList<>();
        for (Field field : fields) {
            String name = field.column().name();
            if (isFilled(field)
                    || field.column().isRequired()
                    || !(field.owner() instanceof Element || field.column().isRare())) {
                kept.add(key);
                kept.add(first ? "usual:" + name : "more:" + id);
            }
            if (field.column().isRare() && isFilled(field) && !kept.contains("usual:" + name)) {
                kept.add("rare:" + id);
            }
            List<Line> lines = field.column().isRare() && !kept.contains("usual:" + name) ? rare : usual;
            List<Problem> own = problemsOf(field);
            lines.add(Line.of(
                    FIELD + name,
                    FieldInput.label(type, field.column()),
                    new FieldInput(
                            focus.model(),
                            type,
                            field,
                            () -> !own.isEmpty(),
                            () -> FrameLines.assumed(focus.model(), field).orElseGet(() -> derived.apply(field)))));
            own.forEach(problem -> lines.add(Line.problem("problem:" + name, problem)));
        }
        if (!usual.isEmpty() && !rare.isEmpty()) {
            usual.add(Line.fold(
                    "rare:" + id,
                    Cell.of(Wordings.say("field.more", rare.size()))
                            .in(Palette.MUTED)
                            .across(Palette.PAPER),
                    rare,
                    kept.contains("rare:" + id)));
        }
        return Line.fold(
                key,
                Cell.of(type.groupTitle(id)).bold().across(Palette.BAND),
                usual.isEmpty() ? rare : usual,
                kept.contains(key));
    }

    private boolean isFilled(Field field) {
        return field.stored().isPresent()
                || field.isWrong()
                || !problemsOf(field).isEmpty();
    }

    private List<Problem> problemsOf(Field field) {
        return problems.stream()
                .filter(problem ->
                        problem.column().equalsIgnoreCase(field.column().name()) && isInView(problem))
                .limit(1)
                .toList();
    }

    private boolean isInView(Problem problem) {
        return problem.row() == Problem.NO_ROW
                || problem.row() == focus.row()
                || focus.element()
                        .filter(element -> element.getCases().isEmpty())
                        .isPresent();
    }

    /** The problems that no field shows, and the texts that no column takes. Those of a missing code are only shown. */
    private List<Line> strays(Element element) {
        Optional<ElementType> type = Codes.installed().typeOf(element);
        List<Line> lines = new ArrayList<>();
        for (Problem problem : problems) {
            if (!isInView(problem)) {
                Text where = Wordings.MESSAGES.text(
                        "field.in-case", CaseInput.name(element, problem.row()), problem.message());
                lines.add(Line.remark(
                        "elsewhere:" + lines.size(),
                        Cell.of(where).in(Palette.BAD).across(Palette.BAD_TINT)));
            } else if (type.flatMap(known -> known.column(problem.column())).isEmpty()) {
                lines.add(Line.problem("stray:" + lines.size(), problem));
            }
        }
        for (Inputs holder : Stream.<Inputs>concat(
                        Stream.of(element),
                        element.getCases().stream().skip(focus.row()).limit(1))
                .toList()) {
            for (UnreadCell cell : holder.getUnread()) {
                String column = Objects.requireNonNullElse(cell.getColumn(), "");
                Supplier<String> text = () -> Objects.requireNonNullElse(cell.getText(), "");
                if (type.isEmpty()) {
                    lines.add(Line.remark(
                            "kept:" + lines.size(),
                            Cell.of(column + " = " + text.get())
                                    .in(Palette.MUTED)
                                    .across(Palette.PAPER)));
                } else if (type.get().column(column).isEmpty()) {
                    lines.add(Line.of(
                            FIELD + column, column, Editable.of(text, written -> rewrite(holder, cell, written))));
                }
            }
        }
        return lines;
    }

    private static void rewrite(Inputs holder, UnreadCell cell, String text) {
        if (text.isEmpty()) {
            holder.getUnread().remove(cell);
        } else {
            cell.setText(text);
        }
    }
}
