package org.rigel.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import org.rigel.engine.column.CellException;
import org.rigel.engine.column.Column;
import org.rigel.exchange.grid.Line;
import org.rigel.exchange.workbook.NewSheet;
import org.rigel.model.Element;
import org.rigel.model.Group;
import org.rigel.model.project.Projects;

/** The sheet of the elements of one type. */
final class TypeSheet {
    private record Placed(Element element, int order) {}

    private final String typeId;
    private final Optional<ElementType> type;
    private final List<Placed> elements = new ArrayList<>();

    TypeSheet(String typeId) {
        this.typeId = typeId;
        this.type = Codes.installed().type(typeId);
    }

    static String heading(Column column) {
        return column.name()
                + (column.unit() == Unit.NONE ? "" : " [" + column.unit().name() + "]");
    }

    void add(Element element, int order) {
        elements.add(new Placed(element, order));
    }

    /** Columns that no element fills come last, so that the values are in view. */
    NewSheet sheet(boolean isOrdered, Language language) {
        Set<Column> filled = new HashSet<>();
        Set<String> extras = new TreeSet<>(isOrdered ? Set.of(Header.ORDER) : Set.of());
        for (Placed placed : elements) {
            for (Row row : Row.of(placed.element)) {
                if (!placeUnread(row).isEmpty()) {
                    extras.add(Header.UNREAD);
                }
                if (row.unfactored()) {
                    extras.add(ElementTable.UNFACTORED);
                }
                filled.addAll(row.values().keySet());
            }
            if (placed.element.eContainer() instanceof Group) {
                extras.add(Header.GROUP);
            }
        }
        List<Column> columns = new ArrayList<>(type.map(ElementType::columns).orElse(List.of()));
        columns.sort(Comparator.comparing((Column column) -> !filled.contains(column))
                .thenComparing(column -> column.isRare() && !filled.contains(column)));
        List<NewSheet.Field> fields = new ArrayList<>();
        Header.KEYS.forEach(key -> fields.add(key(key, language)));
        columns.forEach(column -> fields.add(field(type.orElseThrow(), column, language)));
        fields.addAll(
                Header.KEYS.size() + filled.size(),
                extras.stream().map(key -> key(key, language)).toList());
        Iterable<List<Object>> rows = () -> elements.stream()
                .flatMap(placed ->
                        Row.of(placed.element).stream().map(row -> cells(placed, row, columns, filled.size(), extras)))
                .iterator();
        return new NewSheet(typeId, fields, rows);
    }

    private NewSheet.Field key(String key, Language language) {
        return new NewSheet.Field(
                key,
                key.equals(Header.ORDER) ? NewSheet.Look.GENERAL : NewSheet.Look.TEXT,
                Wordings.MESSAGES.text("hint." + key.replace("#", "")).in(language),
                key.equals(Header.TYPE) && type.isPresent() ? List.of(typeId) : List.of());
    }

    private static NewSheet.Field field(ElementType type, Column column, Language language) {
        List<Text> hint = new ArrayList<>();
        type.label(column.symbol()).ifPresent(hint::add);
        column.fallback()
                .ifPresent(value -> hint.add(Wordings.MESSAGES.text("hint.default", column.format(value, language))));
        type.help(column).ifPresent(hint::add);
        List<String> choices = switch (column.kind()) {
            case FLAG -> List.of("true", "false");
            case WORD -> column.words().stream().map(Object::toString).toList();
            case TEXT -> type.calculation().suggestions(column.symbol());
            default -> List.of();
        };
        NewSheet.Look look = column.isNumeric() && !column.isList() ? NewSheet.Look.GENERAL : NewSheet.Look.TEXT;
        return new NewSheet.Field(heading(column), look, Text.join("\n", hint).in(language), choices);
    }

    private List<Object> cells(Placed placed, Row row, List<Column> columns, int filled, Set<String> extras) {
        String unread = Text.join("\n", placeUnread(row)).in(Language.EN);
        List<Object> cells = new ArrayList<>(List.of(Projects.name(placed.element), typeId, row.caseName()));
        for (Column column : columns.subList(0, filled)) {
            Object value = row.values().getOrDefault(column, "");
            cells.add(value instanceof Number ? value : column.format(value, Language.EN));
        }
        for (String extra : extras) {
            cells.add(
                    switch (extra) {
                        case Header.ORDER -> Integer.valueOf(placed.order);
                        case Header.GROUP -> GroupPaths.of(placed.element.eContainer());
                        case ElementTable.UNFACTORED -> row.unfactored() ? "true" : "";
                        default -> unread;
                    });
        }
        return cells;
    }

    /** Puts unread texts into their own columns, if they will be refused there again, and gives the others. */
    private List<Row.Unread> placeUnread(Row row) {
        List<Row.Unread> others = new ArrayList<>();
        for (Row.Unread cell : row.unread()) {
            Optional<Column> column =
                    type.flatMap(known -> known.column(cell.column())).filter(known -> isRefused(known, cell.text()));
            if (column.isEmpty() || row.values().putIfAbsent(column.get(), cell.text()) != null) {
                others.add(cell);
            }
        }
        return others;
    }

    private boolean isRefused(Column column, String text) {
        if (Line.trimmed(text).isEmpty()
                || text.contains(",")
                || text.contains(".")
                || Vocabulary.word(type.orElseThrow(), column, text).isPresent()) {
            return false;
        }
        try {
            column.parse(Line.trimmed(text));
            return false;
        } catch (CellException e) {
            return true;
        }
    }
}
