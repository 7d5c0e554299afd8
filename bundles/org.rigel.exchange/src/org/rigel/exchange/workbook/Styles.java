package org.rigel.exchange.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells, by a cell's style, whether its number is shown as a number, a percentage or a date. */
final class Styles {
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|e[-+]");
    private static final Pattern DATE = Pattern.compile("[dmyhs]");

    private final Map<Integer, Cell.Kind> formats = new HashMap<>();
    private final List<Cell.Kind> kinds = new ArrayList<>();
    private int daysAfter1900;

    void addFormat(int id, String code) {
        String bare = LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        // Some programs give the general format its local name, such as "Standard".
        boolean isDate = DATE.matcher(bare).find() && !bare.startsWith("standa");
        formats.put(id, isDate ? Cell.Kind.DATE : bare.contains("%") ? Cell.Kind.PERCENT : Cell.Kind.NUMBER);
    }

    /** Adds the next style, after all the formats. */
    void addStyle(int format) {
        boolean isDate = format >= 14 && format <= 22
                || format >= 27 && format <= 36
                || format >= 45 && format <= 58 && format != 48 && format != 49;
        Cell.Kind builtIn =
                isDate ? Cell.Kind.DATE : format == 9 || format == 10 ? Cell.Kind.PERCENT : Cell.Kind.NUMBER;
        kinds.add(formats.getOrDefault(format, builtIn));
    }

    void countFrom1904() {
        daysAfter1900 = 1462;
    }

    Cell cell(int style, double number) {
        Cell.Kind kind = style >= 0 && style < kinds.size() ? kinds.get(style) : Cell.Kind.NUMBER;
        return Cell.of(kind, kind == Cell.Kind.DATE ? number + daysAfter1900 : number);
    }
}
