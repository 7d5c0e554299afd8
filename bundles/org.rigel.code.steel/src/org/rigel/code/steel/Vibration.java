package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1990_UA;
import static org.rigel.code.steel.SteelClauses.GUIDE;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CANTILEVER;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.OCCUPANCY;
import static org.rigel.code.steel.SteelSymbols.SPACING;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import java.util.function.Consumer;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.code.steel.model.Occupancy;

/** The comfort of people who walk on a floor, and the first natural frequency of its beam. */
final class Vibration {
    private static final Symbols S = SYMBOLS.with("kPa", "p_walk:p p_rest:p_1")
            .with("Hz", "n_walk:n f_1")
            .with("", "b_walk:b")
            .with("kN/m", "q_walk")
            .with("mm", "w_walk w_walk_lim");
    private static final Clause COMFORT = EN_1990_UA.clause("A1.4.4");
    private static final Clause DYNAMICS = GUIDE.clause("7.4");
    private static final Note DYNAMIC_ANALYSIS = note("reason.low-frequency");

    private static final Quantity P_FLOOR = S.quantity("p_floor");
    private static final Quantity G_FLOOR = S.quantity("g_floor");
    private static final Quantity Q_VIB = S.quantity("q_vib");
    private static final Quantity PEOPLE = S.quantity("p_walk");
    private static final Quantity PACE = S.quantity("n_walk");

    private static final Formula RESTING = S.formula(COMFORT, "p_rest = p_floor");
    private static final Formula RESTING_IN_DANCE = S.formula(COMFORT, "p_rest = 0.2[kPa]");
    private static final Formula FACTOR = S.formula(COMFORT, "b_walk = 125 * sqrt(0.8[kN] / (p_walk * spacing * L))");
    private static final Formula FACTOR_IN_DANCE = S.formula(COMFORT, "b_walk = 50");
    private static final Formula LIMIT = S.formula(
            COMFORT,
            "w_walk_lim = 9.81[m/s2] * (p_walk + p_rest + g_floor) / (30 * n_walk^2 * (b_walk * p_walk + p_rest + g_floor))");
    private static final Formula LOAD = S.formula(COMFORT, "q_walk = (p_walk + p_rest + g_floor) * spacing")
            .noting(note("unconfirmed.walking-load"));
    private static final Formula OF_SPAN = S.formula(Clause.MECHANICS, "w_walk = 5 * q_walk * L^4 / (384 * E * Iy)");
    private static final Formula OF_CANTILEVER = S.formula(Clause.MECHANICS, "w_walk = q_walk * L^4 / (8 * E * Iy)");
    private static final Limit COMFORTABLE = S.limit(COMFORT, "w_walk <= w_walk_lim");

    private static final Formula SPAN_FREQUENCY =
            S.formula(Clause.MECHANICS, "f_1 = pi / 2 * sqrt(E * Iy * 9.81[m/s2] / (q_vib * L^4))");
    private static final Formula CANTILEVER_FREQUENCY =
            S.formula(Clause.MECHANICS, "f_1 = 3.516 / (2 * pi) * sqrt(E * Iy * 9.81[m/s2] / (q_vib * L^4))");
    private static final Limit STIFF = S.limit(DYNAMICS, "f_1 >= f_min");
    private static final Condition TOO_LOW = S.condition(DYNAMICS, "f_1 < f_min");

    static final Check WALKING = S.check("walking-comfort", COMFORT)
            .reporting("w_walk w_walk_lim")
            .when(sheet -> sheet.has(OCCUPANCY))
            .by(covered(Vibration::walking));
    static final Check FREQUENCY = S.check("natural-frequency", DYNAMICS)
            .reporting("f_1")
            .when(sheet -> sheet.has(Q_VIB))
            .by(covered(Vibration::frequency));

    private Vibration() {}

    static boolean isAsked(Values values) {
        return values.has(OCCUPANCY) || values.has(Q_VIB);
    }

    static void validate(Sheet sheet) {
        if (sheet.has(OCCUPANCY)) {
            sheet.requireInputs(SPACING, G_FLOOR);
            if (!sheet.is(OCCUPANCY, Occupancy.DANCE)) {
                sheet.requireInputs(P_FLOOR);
            }
        }
    }

    private static Consumer<Sheet> covered(Consumer<Sheet> work) {
        return sheet -> {
            if (sheet.get(CROSS_SECTION).isAxialOnly()) {
                sheet.notCovered(Deflection.AXIAL_ONLY);
            } else {
                work.accept(sheet);
            }
        };
    }

    private static void walking(Sheet sheet) {
        boolean dance = sheet.is(OCCUPANCY, Occupancy.DANCE);
        double kPa = dance ? 1.5 : sheet.is(OCCUPANCY, Occupancy.PUBLIC) ? 0.5 : 0.25;
        sheet.take(PEOPLE, PEOPLE.unit().toBase(kPa), COMFORT, OCCUPANCY)
                .take(PACE, dance ? 2 : 1.5, COMFORT, OCCUPANCY)
                .derive(dance ? RESTING_IN_DANCE : RESTING)
                .derive(dance ? FACTOR_IN_DANCE : FACTOR)
                .derive(LIMIT)
                .derive(LOAD)
                .derive(sheet.is(CANTILEVER) ? OF_CANTILEVER : OF_SPAN)
                .verify(COMFORTABLE);
    }

    private static void frequency(Sheet sheet) {
        sheet.derive(sheet.is(CANTILEVER) ? CANTILEVER_FREQUENCY : SPAN_FREQUENCY)
                .verify(STIFF)
                .noteIf(sheet.holds(TOO_LOW), DYNAMIC_ANALYSIS);
    }
}
