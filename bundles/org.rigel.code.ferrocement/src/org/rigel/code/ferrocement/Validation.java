package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;
import static org.rigel.code.ferrocement.FerrocementSymbols.BAR;
import static org.rigel.code.ferrocement.FerrocementSymbols.CONCRETE_CLASS;
import static org.rigel.code.ferrocement.FerrocementSymbols.DIAMETER;
import static org.rigel.code.ferrocement.FerrocementSymbols.D_SW;
import static org.rigel.code.ferrocement.FerrocementSymbols.D_WALL;
import static org.rigel.code.ferrocement.FerrocementSymbols.FORM;
import static org.rigel.code.ferrocement.FerrocementSymbols.H;
import static org.rigel.code.ferrocement.FerrocementSymbols.N;
import static org.rigel.code.ferrocement.FerrocementSymbols.N_MESH;
import static org.rigel.code.ferrocement.FerrocementSymbols.SCHEME;
import static org.rigel.code.ferrocement.FerrocementSymbols.SPAN;
import static org.rigel.code.ferrocement.FerrocementSymbols.STIRRUP;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;
import static org.rigel.code.ferrocement.FerrocementSymbols.S_WALL;
import static org.rigel.code.ferrocement.FerrocementSymbols.TENDON;
import static org.rigel.code.ferrocement.FerrocementSymbols.THICKNESS;

import java.util.stream.Stream;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;

/** Refuses wrong input. It runs before the scope is tested, so it asks for every input that the element will need. */
final class Validation {
    private static final Quantity S_SW = SYMBOLS.quantity("s_sw");
    private static final Quantity T_MIN = SYMBOLS.quantity("T_min");
    private static final Quantity T_MAX = SYMBOLS.quantity("T_max");
    private static final Symbol[] TENDON_COLUMNS = Stream.of("tendon", "Ap", "d_p", "a_p", "sigma_sp0")
            .map(SYMBOLS::symbol)
            .toArray(Symbol[]::new);

    private static final Condition SPACED_BARS = SYMBOLS.condition(Clause.INPUT, "s_wall > d_wall");
    private static final Condition SPACED_STIRRUPS = SYMBOLS.condition(Clause.INPUT, "s_sw > d_sw");
    private static final Condition STIRRUPS_INSIDE = SYMBOLS.condition(Clause.INPUT, "d_sw < tw");
    private static final Condition TEMPERATURES = SYMBOLS.condition(Clause.INPUT, "T_min <= T_max");
    private static final Condition HOLLOW = SYMBOLS.condition(Clause.INPUT, "D >= 4 * t");

    private Validation() {}

    static void run(Sheet sheet) {
        if (sheet.is(FORM, Form.BEAM)) {
            beam(sheet);
        } else if (sheet.is(FORM, Form.RING)) {
            sheet.set(H, sheet.get(DIAMETER)).requireInput(DIAMETER, HOLLOW);
        } else {
            sheet.set(H, sheet.get(THICKNESS));
        }
        sheet.set(CONCRETE_CLASS, Concrete.number(sheet))
                .requireInputs(N_MESH)
                .requireInput(sheet.given(T_MIN) ? T_MIN : T_MAX, TEMPERATURES);
        steel(sheet);
        if (sheet.get(N) < 0 || sheet.has(SCHEME) || sheet.has(TENDON)) {
            sheet.requireInputs(SPAN);
        }
    }

    private static void beam(Sheet sheet) {
        sheet.requireInputs(SPAN);
        Flange.TOP.validate(sheet);
        Flange.BOTTOM.validate(sheet);
        double flanges = Flange.TOP.thickness(sheet) + Flange.BOTTOM.thickness(sheet);
        if (sheet.get(H) <= flanges * (1 + 1e-9)) {
            throw sheet.invalid(H, MESSAGES.text("invalid.no-web", H.unit().amount(flanges)));
        }
        SteelClass.in(sheet, STIRRUP);
        if (allOrNone(sheet, D_SW, S_SW)) {
            sheet.requireInput(S_SW, SPACED_STIRRUPS).requireInput(D_SW, STIRRUPS_INSIDE);
        }
    }

    private static void steel(Sheet sheet) {
        if (allOrNone(sheet, D_WALL, S_WALL)) {
            sheet.requireInput(S_WALL, SPACED_BARS);
        }
        if (sheet.has(BAR) || Row.anyBars(sheet)) {
            SteelClass.in(sheet, BAR);
        }
        if (allOrNone(sheet, TENDON_COLUMNS)) {
            SteelClass.in(sheet, TENDON);
        }
        Row.allOf(sheet).forEach(row -> row.validate(sheet));
    }

    /** Whether all are given. Some without the rest are invalid. */
    private static boolean allOrNone(Sheet sheet, Symbol... inputs) {
        for (Symbol input : inputs) {
            if (sheet.has(input)) {
                sheet.requireInputs(inputs);
                return true;
            }
        }
        return false;
    }
}
