package org.rigel.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.calc.text.Language;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import org.rigel.engine.column.Column;
import org.rigel.exchange.OpenedFile;
import org.rigel.model.CaseRow;
import org.rigel.model.Element;
import org.rigel.model.project.Projects;

/** One element as the cells of its rows, to be varied and then read as any table is. */
record Sample(String type, String name, List<Map<String, String>> rows, boolean designed) {
    /** See {@link Trial#check}. */
    static Sample parse(String type, String[] rows, boolean designed) {
        List<Map<String, String>> parsed = new ArrayList<>();
        for (String row : rows) {
            Map<String, String> cells = new LinkedHashMap<>(parsed.isEmpty() ? Map.of() : parsed.get(0));
            for (String cell : row.split("[;\\n]")) {
                String[] sides = cell.split("=", 2);
                if (sides.length == 2) {
                    cells.put(sides[0].strip(), sides[1].strip());
                } else if (!cell.isBlank()) {
                    throw new AssertionError("No column=value: " + cell);
                }
            }
            parsed.add(cells);
        }
        return new Sample(type, "E", parsed, designed);
    }

    static Sample of(Element element, ElementType type, boolean designed) {
        List<Map<String, String>> rows = new ArrayList<>();
        for (CaseRow row : element.getCases().isEmpty() ? List.of(Projects.newCase(element)) : element.getCases()) {
            Map<String, String> cells = new LinkedHashMap<>();
            cells.put("case", Projects.caseName(row));
            for (Column column : type.columns()) {
                column.get(row)
                        .or(() -> column.get(element))
                        .ifPresent(stored -> cells.put(column.name(), column.format(stored, Language.EN)));
            }
            rows.add(cells);
        }
        return new Sample(type.id(), Projects.name(element), rows, designed);
    }

    ElementType elementType() {
        return Codes.installed().type(type).orElseThrow();
    }

    Stream<String> cells(Column column) {
        return rows.stream().map(row -> row.getOrDefault(column.name(), "")).filter(cell -> !cell.isEmpty());
    }

    List<Column> filledColumns() {
        return elementType().columns().stream()
                .filter(column -> cells(column).findAny().isPresent())
                .toList();
    }

    /** The same with one column changed in each row; an empty cell is the empty string. */
    Sample with(Column column, UnaryOperator<String> change) {
        List<Map<String, String>> changed = new ArrayList<>();
        for (Map<String, String> row : rows) {
            Map<String, String> cells = new LinkedHashMap<>(row);
            cells.put(column.name(), change.apply(row.getOrDefault(column.name(), "")));
            changed.add(cells);
        }
        return new Sample(type, name, changed, designed);
    }

    /** The same with each number of one column changed. */
    Sample withNumbers(Column column, DoubleFunction<String> change) {
        return with(
                column,
                cell -> Stream.of(cell.split(" "))
                        .filter(item -> !item.isEmpty())
                        .map(item -> change.apply(Double.parseDouble(item)))
                        .collect(Collectors.joining(" ")));
    }

    Sample reversed() {
        List<Map<String, String>> reversed = new ArrayList<>(rows);
        Collections.reverse(reversed);
        return new Sample(type, name, reversed, designed);
    }

    OpenedFile open() {
        List<String> columns = columns();
        StringBuilder table = new StringBuilder("name\ttype");
        columns.forEach(column -> table.append('\t').append(column));
        for (Map<String, String> row : rows) {
            table.append("\nE\t").append(type);
            columns.forEach(column -> table.append('\t').append(row.getOrDefault(column, "")));
        }
        return OpenedFile.table(table.toString(), name);
    }

    private List<String> columns() {
        return rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    }

    /** As the call of {@link Trial} that gives it. */
    @Override
    public String toString() {
        StringBuilder call = new StringBuilder(name + ": " + (designed ? "design" : "check") + "(\"" + type + "\"");
        Map<String, String> inherited = Map.of();
        for (Map<String, String> row : rows) {
            StringJoiner cells = new StringJoiner("; ", ", \"", "\"");
            for (String column : columns()) {
                if (!row.getOrDefault(column, "").equals(inherited.getOrDefault(column, ""))) {
                    cells.add(column + "=" + row.getOrDefault(column, ""));
                }
            }
            call.append(cells);
            inherited = rows.get(0);
        }
        return call + ")";
    }
}
