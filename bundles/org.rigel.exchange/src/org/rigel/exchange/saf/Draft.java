package org.rigel.exchange.saf;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.analysis.Vector;
import org.rigel.exchange.workbook.NewSheet;

/** The rows of a workbook that is being written. A column that no row fills is left out. */
final class Draft {
    private final Map<SafSheet, List<Map<String, Object>>> sheets = new EnumMap<>(SafSheet.class);

    /** Takes the cells of one row. */
    record Line(Map<String, Object> cells) {
        /** The header is without its unit. Null leaves the cell empty. */
        Line put(String header, @Nullable Object value) {
            if (value != null) {
                cells.put(header, value);
            }
            return this;
        }

        Line coordinates(Vector at) {
            return put("Coordinate X", at.x() + 0)
                    .put("Coordinate Y", at.y() + 0)
                    .put("Coordinate Z", at.z() + 0);
        }
    }

    Line add(SafSheet sheet, String name) {
        Map<String, Object> cells = new LinkedHashMap<>();
        sheets.computeIfAbsent(sheet, unused -> new ArrayList<>()).add(cells);
        return new Line(cells).put("Name", name);
    }

    /** A row whose name is its number after these letters. */
    Line numbered(SafSheet sheet, String letters) {
        return add(sheet, letters + (sheets.getOrDefault(sheet, List.of()).size() + 1));
    }

    /** Keeps the attributes of a part that pass the test, for our own import. */
    void keep(Input.Kind kind, String owner, EObject part, Predicate<String> wanted) {
        for (EAttribute attribute : part.eClass().getEAllAttributes()) {
            if (part.eIsSet(attribute) && Supplied.isInput(attribute) && wanted.test(attribute.getName())) {
                Object value = part.eGet(attribute);
                keep(
                        kind,
                        owner,
                        attribute.getName(),
                        (value instanceof List<?> items ? items : List.of(value))
                                .stream().map(String::valueOf).collect(Collectors.joining(" ")));
            }
        }
    }

    void keep(Input.Kind kind, String owner, String input, String value) {
        add(SafSheet.INPUTS, owner)
                .put("Object", kind.name().toLowerCase(Locale.ROOT))
                .put("Input", input)
                .put("Value", value);
    }

    List<NewSheet> sheets() {
        List<NewSheet> all = new ArrayList<>();
        sheets.forEach((sheet, rows) -> {
            Map<String, String> titles = new LinkedHashMap<>();
            sheet.headers.forEach(header -> titles.put(header.replaceFirst(" \\[.*", ""), header));
            List<String> used = Stream.concat(
                            titles.keySet().stream()
                                    .filter(header -> rows.stream().anyMatch(row -> row.containsKey(header))),
                            rows.stream().flatMap(row -> row.keySet().stream()))
                    .distinct()
                    .toList();
            all.add(NewSheet.of(
                    sheet.title,
                    used.stream()
                            .map(header -> titles.getOrDefault(header, header))
                            .toList(),
                    rows.stream()
                            .map(row -> used.stream()
                                    .map(header -> row.getOrDefault(header, ""))
                                    .toList())
                            .toList()));
        });
        return all;
    }
}
