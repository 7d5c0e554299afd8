package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.EN_1993_1_1;
import static org.rigel.code.loads.LoadsClauses.GUIDE;
import static org.rigel.code.loads.LoadsClauses.note;
import static org.rigel.code.loads.LoadsSymbols.REQUIRED;
import static org.rigel.code.loads.LoadsSymbols.inOwnUnit;
import static org.rigel.code.loads.LoadsSymbols.isUkrainian;
import static org.rigel.code.loads.LoadsSymbols.symbolsOf;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.data.Interpolation;
import org.rigel.code.loads.model.Analysis;
import org.rigel.code.loads.model.DriftLimit;
import org.rigel.code.loads.model.LoadsPackage;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.Support;
import org.rigel.drawing.View;

/** One storey of a frame: its initial sway, its sensitivity to second-order effects, and its drift. */
public final class SwayCalculation extends LoadCalculation {
    private static final Symbols S = symbolsOf(LoadsPackage.Literals.LOAD_SWAY_IMPERFECTION)
            .with("", "alpha_h alpha_m phi k_amp n_limit")
            .with("kN", "H_floor H_storey H_limit")
            .with("mm", "u_limit")
            .with(String.class, "method");

    private static final DataTable LIMITS = DataTable.beside(SwayCalculation.class, "drift-limits.csv");
    private static final Word<Analysis> ANALYSIS = S.word("analysis", Analysis.class);
    private static final Word<DriftLimit> DRIFT_LIMIT = S.word("drift_limit", DriftLimit.class);
    private static final Word<String> METHOD = S.word("method", String.class);
    private static final Quantity H = S.quantity("h");
    private static final Quantity STOREY = S.quantity("h_storey");
    private static final Quantity DELTA_H = S.quantity("delta_H");
    private static final Quantity ALPHA_CR = S.quantity("alpha_cr");
    private static final Quantity N_RAFTER = S.quantity("N_rafter");
    private static final Quantity PITCH = S.quantity("pitch");
    private static final Quantity U_SLS = S.quantity("u_sls");

    private static final Clause IMPERFECTION = EN_1993_1_1.clause("5.3.2");
    private static final Clause SENSITIVITY = EN_1993_1_1.clause("5.2.1");
    private static final Clause AMPLIFYING = EN_1993_1_1.clause("5.2.2");
    private static final Clause DRIFT = GUIDE.table("7.3");

    private static final Note NO_SWAY = note("unchecked.drift");
    private static final Note SECOND_ORDER = note("warning.second-order");
    private static final Note SECOND_ORDER_UNCHECKED = note("unchecked.second-order");
    private static final Note NEEDS_BUCKLING = note("reason.needs-buckling");
    private static final Note FIRST_ORDER_LIMITS = note("unconfirmed.first-order-limits");
    private static final Note UNSTABLE = note("reason.unstable");
    private static final Note NEEDS_SECOND_ORDER = note("reason.second-order");
    private static final Note NO_DRIFT_LIMITS = note("reason.no-drift-limits");
    private static final Note INTERPOLATED_DIVISOR = note("info.interpolated-divisor");

    private static final Condition STOREY_FITS = S.condition(Clause.INPUT, "h_storey <= h");
    private static final Formula ONE_FLOOR = S.formula(Clause.INPUT, "V_floor = V_Ed");
    private static final Condition FLOOR_FITS = S.condition(Clause.INPUT, "V_floor <= V_Ed");

    private static final Formula FOR_HEIGHT = S.formula(IMPERFECTION, "alpha_h = clamp(2 / sqrt(h[m]), 2 / 3, 1)");
    private static final Formula FOR_COLUMNS = S.formula(IMPERFECTION, "alpha_m = sqrt(0.5 * (1 + 1 / m))");
    private static final Formula SWAY = S.formula(IMPERFECTION, "5.5", "phi = alpha_h * alpha_m / 200");
    private static final Formula AT_FLOOR = S.formula(IMPERFECTION, "H_floor = phi * V_floor")
            .noting(note("departure.equivalent-force"), note("info.floor-force"));
    private static final Formula IN_STOREY = S.formula(IMPERFECTION, "H_storey = phi * V_Ed");
    private static final Formula THRESHOLD = S.formula(IMPERFECTION, "5.7", "H_limit = 0.15 * V_Ed");
    private static final Condition MATTERS = S.condition(IMPERFECTION.equation("5.7"), "H_Ed < H_limit");

    private static final Condition LIGHT_THRUST =
            S.condition(SENSITIVITY.equation("5.3"), "N_rafter < 0.09 * Ncr_rafter");
    private static final Condition SHALLOW = S.condition(SENSITIVITY, "pitch <= 26[deg]")
            .noting(note("unconfirmed.shallow-roof"), note("departure.shallow-roof"));
    private static final Formula FROM_DRIFT = S.formula(
                    SENSITIVITY, "5.2", "alpha_cr = H_delta / V_Ed * (h_storey / delta_H)")
            .noting(note("departure.storey-totals"));
    private static final Condition STABLE = S.condition(SENSITIVITY, "alpha_cr > 1");
    private static final Condition STIFF = S.condition(SENSITIVITY.equation("5.1"), "alpha_cr >= 10");
    private static final Condition STIFF_IF_PLASTIC = S.condition(SENSITIVITY.equation("5.1"), "alpha_cr >= 15");
    private static final Condition AMPLIFIABLE = S.condition(AMPLIFYING, "alpha_cr >= 3");
    private static final Condition ONE_STOREY = S.condition(AMPLIFYING, "h_storey == h");
    private static final Formula FIRST_ORDER = S.formula(SENSITIVITY, "k_amp = 1");
    private static final Formula AMPLIFIER =
            S.formula(AMPLIFYING, "5.4", "k_amp = 1 / (1 - 1 / alpha_cr)").noting(note("warning.amplify"));
    private static final Limit BELOW_BUCKLING = S.limit(SENSITIVITY, "1 / alpha_cr <= 1");

    private static final Formula OF_BUILDING = S.formula(DRIFT, "u_limit = h / n_limit");
    private static final Formula OF_STOREY = S.formula(DRIFT, "u_limit = h_storey / n_limit");
    private static final Limit DRIFT_VERDICT = S.limit(DRIFT, "u_sls <= u_limit");

    public SwayCalculation() {
        super(LoadsPackage.Literals.LOAD_SWAY_IMPERFECTION);
    }

    private static boolean isAssessed(Values values) {
        return values.has(ALPHA_CR) || values.has(DELTA_H);
    }

    @Override
    void validate(Sheet sheet) {
        if (isAssessed(sheet) || sheet.has(U_SLS) || sheet.has(STOREY)) {
            sheet.requireInput(STOREY, STOREY_FITS);
        }
        if (sheet.has(DELTA_H)) {
            sheet.requireInputs(S.symbol("H_delta"));
        }
        if (sheet.acts(N_RAFTER)) {
            sheet.requireInputs(S.symbol("Ncr_rafter"));
        }
        if (sheet.has(U_SLS)) {
            sheet.requireInputs(DRIFT_LIMIT).withdraw(NO_SWAY);
        }
        sheet.deriveUnlessGiven(ONE_FLOOR)
                .requireInput(ONE_FLOOR.target(), FLOOR_FITS)
                .noteIf(!isAssessed(sheet), SECOND_ORDER)
                .noteIf(!isAssessed(sheet), SECOND_ORDER_UNCHECKED)
                .noteIf(!sheet.has(U_SLS), NO_SWAY);
    }

    @Override
    public List<Check> checks() {
        return List.of(
                S.check("sway-imperfection", IMPERFECTION)
                        .reporting("alpha_h alpha_m phi H_floor H_storey H_limit required")
                        .by(SwayCalculation::imperfection),
                S.check("second-order", EN_1993_1_1.clause("5.2.1, 5.2.2"))
                        .reporting("alpha_cr method k_amp")
                        .when(SwayCalculation::isAssessed)
                        .by(SwayCalculation::secondOrder),
                S.check("drift", DRIFT)
                        .reporting("u_limit")
                        .when(sheet -> sheet.has(U_SLS))
                        .by(SwayCalculation::drift));
    }

    private static void imperfection(Sheet sheet) {
        sheet.derive(FOR_HEIGHT)
                .derive(FOR_COLUMNS)
                .derive(SWAY)
                .derive(AT_FLOOR)
                .derive(IN_STOREY)
                .derive(THRESHOLD);
        sheet.take(REQUIRED, sheet.branch(MATTERS), IMPERFECTION).rank(sheet.get(IN_STOREY.target()));
    }

    private static boolean isSimple(Sheet sheet) {
        return (!sheet.acts(N_RAFTER) || sheet.branch(LIGHT_THRUST)) && (!sheet.acts(PITCH) || sheet.branch(SHALLOW));
    }

    private static void secondOrder(Sheet sheet) {
        boolean fromBuckling = sheet.keepsGiven(ALPHA_CR);
        if (!fromBuckling) {
            if (!isSimple(sheet)) {
                sheet.notCovered(NEEDS_BUCKLING);
                return;
            }
            sheet.derive(FROM_DRIFT);
        }
        boolean elastic = sheet.is(ANALYSIS, Analysis.ELASTIC);
        sheet.noteIf(!isUkrainian(sheet), FIRST_ORDER_LIMITS);
        if (!sheet.holds(STABLE)) {
            sheet.take(METHOD, "unstable", SENSITIVITY).fail(UNSTABLE);
        } else if (sheet.branch(elastic ? STIFF : STIFF_IF_PLASTIC)) {
            sheet.take(METHOD, "first-order", SENSITIVITY).derive(FIRST_ORDER);
        } else if (elastic
                && sheet.branch(AMPLIFIABLE)
                && (!fromBuckling || isSimple(sheet))
                && (sheet.is(S.flag("regular")) || sheet.branch(ONE_STOREY))) {
            sheet.take(METHOD, "amplified", AMPLIFYING).derive(AMPLIFIER);
        } else {
            sheet.take(METHOD, "second-order", AMPLIFYING).notCovered(NEEDS_SECOND_ORDER);
            return;
        }
        judging(sheet).verify(BELOW_BUCKLING);
    }

    private static void drift(Sheet sheet) {
        if (!isUkrainian(sheet)) {
            sheet.notCovered(NO_DRIFT_LIMITS);
            return;
        }
        DriftLimit limit = sheet.get(DRIFT_LIMIT);
        DataTable.Row row = LIMITS.row(limit);
        double divisor = Interpolation.linear(row.numbers("at"), row.numbers("divisor"), inOwnUnit(sheet, STOREY));
        judging(sheet)
                .take(S.quantity("n_limit"), divisor, DRIFT, DRIFT_LIMIT, STOREY)
                .noteIf(limit == DriftLimit.SINGLE_STOREY, INTERPOLATED_DIVISOR)
                .derive(limit == DriftLimit.BUILDING ? OF_BUILDING : OF_STOREY)
                .verify(DRIFT_VERDICT);
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return switch (input.name()) {
            case "H_delta" -> inputs.has(DELTA_H);
            case "Ncr_rafter" -> inputs.acts(N_RAFTER);
            case "drift_limit" -> inputs.has(U_SLS);
            case "analysis", "regular", "pitch", "N_rafter" -> isAssessed(inputs);
            default -> true;
        };
    }

    @Override
    void draw(Picture picture) {
        double h = picture.get(H);
        double storey = picture.values().get(STOREY, h);
        int columns = Math.min(picture.values().count(S.quantity("m")), 6);
        double bay = 1.2 * h / Math.max(columns - 1, 2);
        double width = (columns - 1) * bay;
        double lean = 0.08;
        View view = picture.view("sketch.sway");
        for (int i = 0; i < columns; i++) {
            view.line(Pen.HIDDEN, i * bay, 0, i * bay, h)
                    .line(Picture.MEMBER, i * bay, 0, i * bay + lean * h, h)
                    .support(Support.FIXED, i * bay, 0, Side.BOTTOM);
        }
        for (double level : new double[] {storey, h}) {
            view.line(Picture.MEMBER, lean * level, level, width + lean * level, level);
        }
        picture.dimension(view, Side.RIGHT, H, 0);
        if (storey != h) {
            picture.dimension(view, Side.RIGHT, STOREY, 0);
        }
        view.dimension(Side.BOTTOM, 0, width, picture.label(S.quantity("m")))
                .force(width / 2 + lean * h, h, -90, picture.label(S.quantity("V_Ed")))
                .force(lean * storey, storey, 0, picture.label(AT_FLOOR.target()))
                .label(lean * storey / 3, storey / 3, "φ = 1/" + Math.round(1 / picture.get(SWAY.target())));
    }
}
