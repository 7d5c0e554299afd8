package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.D_WALL;
import static org.rigel.code.ferrocement.FerrocementSymbols.FAILURE;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;
import static org.rigel.code.ferrocement.FerrocementSymbols.X;
import static org.rigel.code.ferrocement.FerrocementSymbols.X_R;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Series;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.calc.text.Text;

/** What the checks of a plate's or beam's normal section share: the states of the stress block, put on the sheet. */
final class NormalSection {
    static final Clause BLOCK = SP_96.clause("6.1.3");
    static final Note NO_BENDING_RESISTANCE = note("reason.no-bending-resistance");

    private static final Symbols S = SYMBOLS.withSeries("kN", "F_i").withSeries("mm", "y_i");
    private static final Clause BOUNDARY = SP_96.clause("6.1.4");
    private static final Word<Face> COMPRESSED_FACE = S.word("compressed_face", Face.class);
    private static final Series<Double> FORCES = S.series("F_i", Double.class);
    private static final Series<Double> DEPTHS = S.series("y_i", Double.class);
    private static final Quantity F_R = S.quantity("F_R");
    private static final Quantity S_R = S.quantity("S_R");
    private static final Quantity Y_F = S.quantity("y_f");
    private static final Quantity N_PL = S.quantity("N_pl");
    private static final Text BALANCED = MESSAGES.text("basis.balanced");
    private static final Text NET_FORCE = MESSAGES.text("basis.net-force");

    private static final Note BAR_DEPTH = note("departure.bar-depth");

    private static final OptionalTerms LIMIT = new OptionalTerms(
            S,
            BOUNDARY,
            "x_R = min(xi_m * h{0:, xi_bar * h}{1:, xi_bar * (h - a_bot)}{2:, xi_bar * (h - a_top)}{3:, xi_p * (h - a_p)})");
    private static final Formula TURNED = S.formula(Clause.MECHANICS, "y_f = h - y_f");

    /** The compressed zone is so deep that the stretched steel does not yield. */
    static final Condition TOO_DEEP = S.condition(BOUNDARY, "x > x_R");

    private NormalSection() {}

    /** Turns the section so that depths run from this face, and finds the limit of its compressed zone. */
    static StressBlock from(Face compressed, Sheet sheet) {
        Face stretched = compressed.opposite();
        boolean bottomBars = Row.BOTTOM_BARS.isInHalf(stretched, sheet);
        boolean topBars = Row.TOP_BARS.isInHalf(stretched, sheet);
        boolean tendons = Row.TENDONS.isInHalf(stretched, sheet);
        boolean wallBars = sheet.has(D_WALL) && Wall.allOf(sheet).stream().anyMatch(wall -> sheet.acts(wall.mu_s));
        sheet.take(COMPRESSED_FACE, compressed, BLOCK)
                .derive(LIMIT.with(wallBars, bottomBars, topBars, tendons))
                .noteIf(bottomBars || topBars || tendons, BAR_DEPTH);
        return new StressBlock(sheet, compressed);
    }

    /** As {@link #from}, for a force at the depth y_f, which turns with the section. */
    static StressBlock underForce(boolean turned, Sheet sheet) {
        StressBlock block = from(turned ? Face.BOTTOM : Face.TOP, sheet);
        if (turned) {
            sheet.derive(TURNED);
        }
        return block;
    }

    /** Finds x and N_pl for the force at y_f, and says whether there is such a state. */
    static boolean balance(Sheet sheet, StressBlock block, StressBlock.State end) {
        Optional<StressBlock.State> found = block.balancing(sheet.get(Y_F), end);
        found.ifPresent(state -> {
            sheet.take(X, state.x(), BLOCK, Y_F, BALANCED).set(FAILURE, new Failure(block, state.x()));
            list(sheet, block, state);
            sheet.take(N_PL, Math.abs(state.F()), BLOCK, NET_FORCE);
        });
        return found.isPresent();
    }

    /** Shows the forces of a state, so that its equilibrium can be checked. */
    static void list(Sheet sheet, StressBlock block, StressBlock.State state) {
        List<Double> values = new ArrayList<>();
        List<Double> depths = new ArrayList<>();
        for (StressBlock.Force force : block.forces(state)) {
            values.add(force.value());
            depths.add(force.depth());
        }
        sheet.take(FORCES, values, BLOCK, X).take(DEPTHS, depths, BLOCK, X);
    }

    /** Takes F_R and S_R, of the state in which the compressed zone is x_R deep. */
    static Sheet atLimit(Sheet sheet, StressBlock block) {
        StressBlock.State state = block.atDepth(sheet.get(X_R));
        return sheet.take(F_R, state.F(), BLOCK, X_R).take(S_R, state.S(), BLOCK, X_R);
    }
}
