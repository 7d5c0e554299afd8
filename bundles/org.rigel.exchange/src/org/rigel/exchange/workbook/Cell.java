package org.rigel.exchange.workbook;

import java.math.BigDecimal;
import java.time.LocalDate;

/** One cell. A formula gives the value that was saved with it. */
public final class Cell {
    public static final Cell EMPTY = new Cell(Kind.EMPTY, Double.NaN, "");

    /** What a cell holds. */
    public enum Kind {
        EMPTY,
        TEXT,
        NUMBER,
        /** A number shown as a percentage: 0.05 for 5%. */
        PERCENT,
        /** A number shown as a date or a time, which is what Excel makes of a typed {@code 1.5} in many countries. */
        DATE,
        BOOLEAN,
        /** Such as {@code #REF!}, or a formula that was saved with no value. */
        ERROR
    }

    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final int LAST_DAY = 2_958_465;

    private final Kind kind;
    private final double number;
    private final String text;

    private Cell(Kind kind, double number, String text) {
        this.kind = kind;
        this.number = number;
        this.text = text;
    }

    static Cell of(String text) {
        return text.isEmpty() ? EMPTY : new Cell(Kind.TEXT, Double.NaN, text);
    }

    static Cell of(boolean value) {
        return new Cell(Kind.BOOLEAN, Double.NaN, String.valueOf(value));
    }

    static Cell of(Kind kind, double number) {
        return Double.isFinite(number) ? new Cell(kind, number, "") : error("#NUM!");
    }

    static Cell date(String iso) {
        return new Cell(Kind.DATE, Double.NaN, iso);
    }

    static Cell error(String text) {
        return new Cell(Kind.ERROR, Double.NaN, text);
    }

    public Kind kind() {
        return kind;
    }

    public boolean isEmpty() {
        return kind == Kind.EMPTY;
    }

    /** Whether it is a finite number, and no date. */
    public boolean isNumber() {
        return kind == Kind.NUMBER || kind == Kind.PERCENT;
    }

    /** NaN unless it {@link #isNumber}. */
    public double number() {
        return isNumber() ? number : Double.NaN;
    }

    /** Any cell as a text: {@code 12}, {@code 0.125}, {@code 5%}, {@code 2024-05-01}, {@code true}, {@code #REF!}. */
    public String text() {
        return switch (kind) {
            case NUMBER -> plain(number);
            case PERCENT -> plain(BigDecimal.valueOf(number).movePointRight(2).doubleValue()) + "%";
            case DATE -> text.isEmpty() ? day() : text;
            default -> text;
        };
    }

    private String day() {
        return number < 0 || number > LAST_DAY
                ? "########"
                : DAY_ZERO.plusDays((long) number).toString();
    }

    static String plain(double number) {
        return number == (long) number && Math.abs(number) < 1e15
                ? Long.toString((long) number)
                : Double.toString(number);
    }

    @Override
    public String toString() {
        return text();
    }
}
