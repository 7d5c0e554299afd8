package org.rigel.calc.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A table of a code, kept as a UTF-8 file beside a class: cells parted by commas, the first line naming the columns,
 * and lines that start with {@code #} giving the source.
 */
public final class DataTable {
    private final List<Row> rows = new ArrayList<>();

    private DataTable(List<String> lines) {
        List<String> columns = cells(lines.get(0));
        for (String line : lines.subList(1, lines.size())) {
            rows.add(new Row(columns, cells(line)));
        }
    }

    public static DataTable beside(Class<?> anchor, String file) {
        try (InputStream in = Objects.requireNonNull(anchor.getResourceAsStream(file), file)) {
            return new DataTable(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> cells(String line) {
        return Stream.of(line.split(",", -1)).map(String::strip).toList();
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The rows whose first cells read as {@code keys} do. */
    public List<Row> rows(Object... keys) {
        return rows.stream().filter(row -> row.startsWith(keys)).toList();
    }

    /** The first row whose first cells read as {@code keys} do. There must be one. */
    public Row row(Object... keys) {
        for (Row row : rows) {
            if (row.startsWith(keys)) {
                return row;
            }
        }
        throw new IllegalArgumentException("No row " + Arrays.toString(keys));
    }

    /** One column as numbers, for {@link Interpolation}. */
    public double[] column(String column) {
        return rows.stream().mapToDouble(row -> row.number(column)).toArray();
    }

    /** One line of a table. */
    public static final class Row {
        private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d+)?");

        private final List<String> columns;
        private final List<String> cells;
        private final double[] numbers;

        private Row(List<String> columns, List<String> cells) {
            if (cells.size() != columns.size()) {
                throw new IllegalArgumentException(cells + " does not fit " + columns);
            }
            this.columns = columns;
            this.cells = cells;
            numbers = cells.stream()
                    .mapToDouble(cell -> NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN)
                    .toArray();
        }

        public boolean has(String column) {
            return !text(column).isEmpty();
        }

        public String text(String column) {
            return cells.get(index(column));
        }

        /** The cell as it is written, with no change of unit. */
        public double number(String column) {
            double number = numbers[index(column)];
            if (Double.isNaN(number)) {
                throw new IllegalArgumentException("No number under " + column + " in " + cells);
            }
            return number;
        }

        /** A cell that lists numbers, parted by spaces. */
        public double[] numbers(String column) {
            return Stream.of(text(column).split(" +"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }

        private int index(String column) {
            int index = columns.indexOf(column);
            if (index < 0) {
                throw new IllegalArgumentException("No column " + column + " among " + columns);
            }
            return index;
        }

        private boolean startsWith(Object[] keys) {
            for (int i = 0; i < keys.length; i++) {
                if (!cells.get(i).equals(keys[i].toString())) {
                    return false;
                }
            }
            return true;
        }
    }
}
