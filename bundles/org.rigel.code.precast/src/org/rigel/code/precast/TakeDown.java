package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.B_GIRDER;
import static org.rigel.code.precast.PrecastSymbols.CITY;
import static org.rigel.code.precast.PrecastSymbols.GAMMA_N;
import static org.rigel.code.precast.PrecastSymbols.G_D;
import static org.rigel.code.precast.PrecastSymbols.G_ROOF;
import static org.rigel.code.precast.PrecastSymbols.H_GIRDER;
import static org.rigel.code.precast.PrecastSymbols.N;
import static org.rigel.code.precast.PrecastSymbols.N_LONG;
import static org.rigel.code.precast.PrecastSymbols.S0;
import static org.rigel.code.precast.PrecastSymbols.S0_USED;
import static org.rigel.code.precast.PrecastSymbols.SNOW_REGION;
import static org.rigel.code.precast.PrecastSymbols.SPACING;
import static org.rigel.code.precast.PrecastSymbols.SPAN;
import static org.rigel.code.precast.PrecastSymbols.STOREYS;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;
import static org.rigel.code.precast.PrecastSymbols.V_ATTIC;
import static org.rigel.code.precast.PrecastSymbols.V_D;
import static org.rigel.code.precast.PrecastSymbols.V_LONG_D;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;

/** The force in a ground-floor column: as given, or from the floors and the roof above it. */
final class TakeDown {
    /** The inputs that are needed, and those that are only used, when the force is not given. */
    private static final List<Symbol> REQUIRED =
            List.of(GAMMA_N, STOREYS, SPAN, SPACING, G_D, V_D, V_LONG_D, B_GIRDER, H_GIRDER);

    private static final List<Symbol> OPTIONAL = List.of(G_ROOF, V_ATTIC, S0, CITY, SNOW_REGION);

    private static final Symbols S = SYMBOLS.with("m2", "At").with("kN", "F G N_v G_roof N_snow N_attic");
    private static final Clause LOADING = GUIDE.clause("4.2");
    private static final Condition PART_OF_FORCE = S.condition(Clause.INPUT, "N_long <= N");
    private static final Condition PART_OF_LOAD = S.condition(Clause.INPUT, "v_long_d <= v_d");
    private static final Formula ALL_LASTING = S.formula(Clause.INPUT, "N_long = N");
    private static final List<Formula> FORCES = List.of(
            S.formula(LOADING, "At = gamma_n * span * spacing"),
            S.formula(LOADING, "F = gamma_n * 1.1 * 25[kN/m3] * (b_girder * h_girder * span + Ac * H_storey)"),
            S.formula(LOADING, "G = g_d * At + F"),
            S.formula(LOADING, "N_v = v_d * At"),
            S.formula(LOADING, "G_roof = 1.2 * g_roof * At + F").noting(note("departure.roof")),
            S.formula(LOADING, "N_snow = 1.4 * S0 * At"),
            S.formula(LOADING, "N_attic = 1.3 * v_attic * At"),
            S.formula(LOADING, "N = (storeys - 1) * (G + N_v) + G_roof + N_snow + N_attic"),
            S.formula(LOADING, "N_long = (storeys - 1) * (G + v_long_d * At) + G_roof + N_snow / 2"));
    private static final Note ATTIC = note("unconfirmed.attic");

    static final Check CHECK = S.check("loads", LOADING)
            .reporting("N N_long S0=S0_used G N_v G_roof N_snow")
            .by(TakeDown::derive);

    private TakeDown() {}

    static void validate(Sheet sheet) {
        Inputs.requireBeside(sheet, N_LONG, N);
        if (!sheet.has(N)) {
            if (REQUIRED.stream().noneMatch(sheet::has)) {
                throw sheet.invalid(N, text("invalid.no-force"));
            }
            sheet.requireInputs(REQUIRED.toArray(Symbol[]::new))
                    .requireInput(V_LONG_D, PART_OF_LOAD, text("invalid.part"));
            Snow.validate(sheet);
        } else if (sheet.has(N_LONG)) {
            sheet.requireInput(N_LONG, PART_OF_FORCE, text("invalid.part"));
        }
    }

    static boolean applies(Symbol input, Values inputs) {
        if (REQUIRED.contains(input) || OPTIONAL.contains(input)) {
            return !inputs.given(N) && Snow.applies(input, inputs);
        }
        return input != N_LONG || inputs.given(N);
    }

    private static void derive(Sheet sheet) {
        if (sheet.keepsGiven(N)) {
            sheet.deriveUnlessGiven(ALL_LASTING);
        } else {
            Inputs.noteImportance(sheet);
            Snow.take(sheet);
            FORCES.forEach(sheet::derive);
            sheet.set(S0_USED, sheet.get(S0)).noteIf(sheet.acts(V_ATTIC), ATTIC);
        }
        sheet.rank(sheet.get(N));
    }
}
