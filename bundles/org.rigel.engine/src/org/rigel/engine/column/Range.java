package org.rigel.engine.column;

import java.util.ArrayList;
import java.util.List;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;

/**
 * The numbers that a column takes. It is declared as {@code any}, {@code >0}, {@code >=-50}, {@code <=0},
 * {@code 0..15}, {@code >0..1} or {@code 0..<90}.
 *
 * @noreference It is no part of the API.
 */
public record Range(double least, boolean withLeast, double greatest, boolean withGreatest) {
    private static final double NONE = Double.POSITIVE_INFINITY;

    static Range parse(String declared) {
        if (declared.equals("any")) {
            return new Range(-NONE, false, NONE, false);
        }
        String[] ends = declared.split("\\.\\.");
        if (ends.length == 2) {
            return new Range(number(ends[0]), includes(ends[0]), number(ends[1]), includes(ends[1]));
        }
        return declared.startsWith(">")
                ? new Range(number(declared), includes(declared), NONE, false)
                : new Range(-NONE, false, number(declared), includes(declared));
    }

    private static double number(String end) {
        return Double.parseDouble(end.replace("<", "").replace(">", "").replace("=", ""));
    }

    private static boolean includes(String end) {
        return end.contains("=") || !end.startsWith("<") && !end.startsWith(">");
    }

    public boolean contains(double number) {
        return (withLeast ? number >= least : number > least)
                && (withGreatest ? number <= greatest : number < greatest);
    }

    /** As {@code > 0 mm} or {@code ≥ 0.6, ≤ 1}; empty where any number will do. */
    public Text describe(Unit unit) {
        return language -> {
            List<String> ends = new ArrayList<>();
            if (least > -NONE) {
                ends.add((withLeast ? "≥ " : "> ")
                        + unit.amount(unit.toBase(least)).in(language));
            }
            if (greatest < NONE) {
                ends.add((withGreatest ? "≤ " : "< ")
                        + unit.amount(unit.toBase(greatest)).in(language));
            }
            return String.join(", ", ends);
        };
    }
}
