package org.rigel.exchange.grid;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rigel.exchange.workbook.Cell;

/** Settles, from a table's other numbers, what the comma of {@code 1,234} and the point of {@code 1.234} stand for. */
public final class DecimalSigns {
    private static final Pattern NUMBER = Pattern.compile("\\d(?:[\\d.,]|[ \\u00a0\\u2009\\u202f](?=\\d{3}[.,]))*");
    private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2}(?:,\\d{3}){1,5}(?:\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[1-9]\\d{0,2}(?:\\.\\d{3}){1,5}(?:,\\d*)?");
    private static final Pattern FRACTION = Pattern.compile("[^.,]+[.,]\\d+");

    private final char delimiter;
    private boolean decimalCommas;
    private boolean decimalPoints;
    private boolean commaGroups;
    private boolean pointGroups;

    public DecimalSigns(char delimiter) {
        this.delimiter = delimiter;
    }

    /** Takes note of one numeric cell. A number that a spreadsheet stored says nothing of how texts are typed. */
    public void observe(Line line, int place) {
        String cell = line.kindAt(place) == Cell.Kind.TEXT ? line.at(place) : "";
        if (cell.indexOf(',') < 0 && (decimalPoints || cell.indexOf('.') < 0)) {
            return;
        }
        for (Matcher numbers = NUMBER.matcher(cell); numbers.find(); ) {
            String number = numbers.group();
            if (DOUBTFUL.matcher(number).matches()) {
                continue;
            }
            if (COMMA_GROUPS.matcher(number).matches()) {
                commaGroups = true;
            } else if (POINT_GROUPS.matcher(number).matches()) {
                pointGroups = true;
                decimalCommas = true;
            } else if (FRACTION.matcher(number).matches()) {
                decimalCommas |= number.contains(",");
                decimalPoints |= number.contains(".");
            }
        }
    }

    /** The cell with no signs between thousands; empty where it can be read in two ways. */
    public Optional<String> settle(Line line, int place) {
        String cell = line.at(place);
        if (line.kindAt(place) != Cell.Kind.TEXT
                || cell.indexOf(',') < 0 && (!decimalCommas || cell.indexOf('.') < 0)) {
            return Optional.of(cell);
        }
        StringBuilder settled = new StringBuilder();
        Matcher numbers = NUMBER.matcher(cell);
        while (numbers.find()) {
            Optional<String> number = settleNumber(numbers.group());
            if (number.isEmpty()) {
                return number;
            }
            numbers.appendReplacement(settled, number.get());
        }
        return Optional.of(numbers.appendTail(settled).toString());
    }

    private Optional<String> settleNumber(String number) {
        if (!DOUBTFUL.matcher(number).matches()) {
            if (COMMA_GROUPS.matcher(number).matches()) {
                return decimalCommas ? Optional.empty() : Optional.of(number.replace(",", ""));
            }
            return Optional.of(POINT_GROUPS.matcher(number).matches() ? number.replace(".", "") : number);
        }
        if (number.contains(".") && pointGroups && !decimalPoints && !commaGroups) {
            return Optional.of(number.replace(".", ""));
        }
        if (number.contains(".")) {
            return decimalCommas && !decimalPoints ? Optional.empty() : Optional.of(number);
        }
        // A spreadsheet parts cells by semicolons where the comma is its decimal sign.
        if (!decimalPoints && !commaGroups && (decimalCommas || delimiter == ';')) {
            return Optional.of(number);
        }
        return commaGroups && !decimalCommas ? Optional.of(number.replace(",", "")) : Optional.empty();
    }
}
