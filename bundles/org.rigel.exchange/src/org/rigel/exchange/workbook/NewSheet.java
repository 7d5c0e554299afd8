package org.rigel.exchange.workbook;

import java.util.List;

/**
 * A sheet to write.
 *
 * @param fields the header, which stays in view; none for a sheet without one
 * @param rows a finite {@link Number} is written as a number, and all else as a text, never as a formula; an empty
 *     text leaves the cell empty. They are walked twice.
 */
public record NewSheet(String name, List<Field> fields, Iterable<? extends List<?>> rows) {
    /** How the cells of a column are shown. */
    public enum Look {
        GENERAL,
        /** What is typed stays a text, and does not become a date or a formula. */
        TEXT,
        THREE_DECIMALS
    }

    /**
     * One column.
     *
     * @param hint shown while one of its cells is selected; may be empty
     * @param choices its drop-down list, which does not forbid other values; may be empty
     */
    public record Field(String title, Look look, String hint, List<String> choices) {
        public Field(String title, Look look) {
            this(title, look, "", List.of());
        }
    }

    /** A sheet with a plain header. */
    public static NewSheet of(String name, List<String> titles, Iterable<? extends List<?>> rows) {
        return new NewSheet(
                name,
                titles.stream().map(title -> new Field(title, Look.GENERAL)).toList(),
                rows);
    }
}
