package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementSymbols.D_WALL;
import static org.rigel.code.ferrocement.FerrocementSymbols.H;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;

import java.util.ArrayList;
import java.util.List;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;

/** Steel that is concentrated at one depth, no farther from its face than the middle of the section. */
enum Row {
    BOTTOM_BARS(Face.BOTTOM, "n_bot", "As_bot", "d_bar", "a_bot", "Es"),
    TOP_BARS(Face.TOP, "n_top", "As_top", "d_bar", "a_top", "Es"),
    TENDONS(Face.BOTTOM, "Ap", "Ap", "d_p", "a_p", "Ep");

    private static final List<Row> ALL = List.of(values());
    private static final double ROUNDING = 1e-9;

    final Face face;
    /** The count of bars, or the area of tendons. */
    final Quantity amount;

    final Quantity area;
    final Quantity diameter;
    /** From its face to its centroid. */
    final Quantity inset;

    final Quantity modulus;
    private final Condition fits;

    Row(Face face, String amount, String area, String diameter, String inset, String modulus) {
        this.face = face;
        this.amount = SYMBOLS.quantity(amount);
        this.area = SYMBOLS.quantity(area);
        this.diameter = SYMBOLS.quantity(diameter);
        this.inset = SYMBOLS.quantity(inset);
        this.modulus = SYMBOLS.quantity(modulus);
        fits = SYMBOLS.condition(Clause.INPUT, diameter + " / 2 < " + inset + " <= h / 2");
    }

    static List<Row> allOf(Values values) {
        List<Row> rows = new ArrayList<>(3);
        for (Row row : ALL) {
            if (row.isIn(values)) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** Whether there are unstressed bars near a face. */
    static boolean anyFaceBars(Values values) {
        return BOTTOM_BARS.isIn(values) || TOP_BARS.isIn(values);
    }

    /** Whether there are unstressed bars, near a face or in the walls. */
    static boolean anyBars(Values values) {
        return values.has(D_WALL) || anyFaceBars(values);
    }

    boolean isIn(Values values) {
        return values.acts(amount);
    }

    void validate(Sheet sheet) {
        sheet.requireInputs(diameter, inset).requireInput(inset, fits);
    }

    double depthFrom(Face from, Values values) {
        return from == face ? values.get(inset) : values.get(H) - values.get(inset);
    }

    /** Whether it is there, in the half next to this face. Steel in the very middle is in both halves. */
    boolean isInHalf(Face next, Values values) {
        return isIn(values) && (next == face || values.get(inset) >= values.get(H) / 2 * (1 - ROUNDING));
    }
}
