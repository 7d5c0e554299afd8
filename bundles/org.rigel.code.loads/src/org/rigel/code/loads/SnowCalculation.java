package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.DBN;
import static org.rigel.code.loads.LoadsClauses.EN_1991_1_3;
import static org.rigel.code.loads.LoadsClauses.GUIDE;
import static org.rigel.code.loads.LoadsClauses.MESSAGES;
import static org.rigel.code.loads.LoadsClauses.note;
import static org.rigel.code.loads.LoadsSymbols.ANNEX;
import static org.rigel.code.loads.LoadsSymbols.inOwnUnit;
import static org.rigel.code.loads.LoadsSymbols.isUkrainian;
import static org.rigel.code.loads.LoadsSymbols.symbolsOf;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.data.Interpolation;
import org.rigel.code.loads.model.LoadsPackage;
import org.rigel.code.loads.model.SnowRoof;
import org.rigel.code.loads.model.Topography;

/** Snow on the ground and on a roof. */
public final class SnowCalculation extends LoadCalculation {
    static final Symbols S = symbolsOf(LoadsPackage.Literals.LOAD_SNOW)
            .with("", "C_alt c_life C_e C_t mu_1 mu_1_2 mu_max mu_2 mu_w mu_s mu_upper mu_exc")
            .with("kN/m2", "s_ground u s s_2 s_edge s_acc s_half s_half_2 s_drift s_exc")
            .with("m", "l_s l_exc h_valley");

    static final Word<SnowRoof> ROOF = S.word("roof", SnowRoof.class);
    static final Quantity PITCH = S.quantity("pitch");
    static final Quantity PITCH_2 = S.quantity("pitch2");
    static final Quantity B_ROOF = S.quantity("b_roof");
    static final Quantity H_STEP = S.quantity("h_step");
    static final Quantity B_UPPER = S.quantity("b_upper");
    static final Quantity B_SLIDE = S.quantity("b_slide");

    private static final DataTable LIFE = DataTable.beside(SnowCalculation.class, "snow-life.csv");
    private static final DataTable EXPOSURE = DataTable.beside(SnowCalculation.class, "snow-exposure.csv");
    private static final Word<Topography> TOPOGRAPHY = S.word("topography", Topography.class);
    private static final Word<Boolean> WARM = S.flag("warm_roof");
    private static final Word<Boolean> RETAINED = S.flag("retained");
    private static final Quantity DESIGN_LIFE = S.quantity("design_life");
    private static final Quantity C_ESL = S.quantity("C_esl");

    private static final Clause GROUND = EN_1991_1_3.clause("4.1");
    private static final Clause ON_ROOF = EN_1991_1_3.clause("5.2");
    private static final Clause UKRAINIAN = GUIDE.clause("3.6");

    private static final Note WIDE_SLOPE = note("warning.wide-slope");
    private static final Note TOO_HIGH = note("reason.summit");
    private static final Note SNOW_LIFE = note("unconfirmed.snow-life");
    private static final Note SNOW_SHAPE = note("reason.snow-shape");
    private static final Note NOT_FLAT = note("reason.not-flat");
    private static final Note RAIN = note("extension.rain");
    private static final Note PLAN_AREA = note("info.plan-area");
    private static final Note SNOW_SHAPES = note("unconfirmed.snow-shapes");

    private static final Formula SAME_PITCH = S.formula(Clause.INPUT, "pitch2 = pitch");
    private static final Formula WHOLE_SLOPE = S.formula(Clause.INPUT, "b_slide = b_upper");
    private static final Condition SLOPE_FITS = S.condition(Clause.INPUT, "b_slide <= b_upper");

    private static final Condition SUMMIT = S.condition(EN_1991_1_3.clause("1.1(2)"), "altitude > 1500[m]");
    private static final Condition HIGH = S.condition(UKRAINIAN, "altitude > 500[m]");
    private static final Formula ON_HIGH = S.formula(UKRAINIAN, "C_alt = 1.4 * altitude[km] + 0.3");
    private static final Formula AS_GIVEN = S.formula(GROUND, "C_alt = 1");
    private static final Condition USUAL_LIFE = S.condition(GROUND, "design_life == 50[years]");
    private static final Formula FIFTY_YEARS = S.formula(GROUND, "c_life = 1");
    private static final Formula GUMBEL = S.formula(
            EN_1991_1_3.annex("D"),
            "D.1",
            "c_life = (1 - V_snow * sqrt(6) / pi * (ln(-ln(1 - 1 / design_life[years])) + 0.57722)) / (1 + 2.5923 * V_snow)");
    private static final Condition DRAINS = S.condition(UKRAINIAN, "tan(pitch) > 0.03");
    private static final Condition BOTH_DRAIN = S.condition(UKRAINIAN, "tan(min(pitch, pitch2)) > 0.03");
    private static final Formula MELTING = S.formula(UKRAINIAN, "C_t = 0.8");
    private static final Formula COLD = S.formula(ON_ROOF, "C_t = 1");
    private static final Formula ON_GROUND = S.formula(GROUND, "s_ground = s_k * C_alt * c_life");

    private static final Condition LEVEL = S.condition(ON_ROOF, "pitch <= 15[deg]");
    private static final Formula UNSHAPED = S.formula(ON_ROOF, "5.1", "u = C_e * C_t * s_ground");
    private static final Formula MU_1 = sliding("mu_1", "pitch");
    private static final Formula MU_1_2 = sliding("mu_1_2", "pitch2");
    private static final Formula HELD =
            S.formula(EN_1991_1_3.clause("5.3.2(2)"), "mu_1 = 0.8").noting(note("unconfirmed.retained"));
    private static final Formula HELD_2 = S.formula(EN_1991_1_3.clause("5.3.3(2)"), "mu_1_2 = 0.8");
    private static final Formula FIRST_SLOPE = S.formula(ON_ROOF, "5.1", "s = mu_1 * u");
    private static final Formula SECOND_SLOPE = S.formula(ON_ROOF, "5.1", "s_2 = mu_1_2 * u");
    private static final Formula ONE_MU = S.formula(ON_ROOF, "mu_max = mu_1");
    private static final Formula LARGER_MU = S.formula(ON_ROOF, "mu_max = max(mu_1, mu_1_2)");
    private static final Formula WITH_RAIN =
            S.formula(UKRAINIAN, "s_edge = 1.1 * mu_max * u").noting(note("info.edge-strips"));
    private static final Formula SNOWFALL = S.formula(ON_ROOF, "5.2", "s_acc = C_esl * mu_max * u");

    public SnowCalculation() {
        super(LoadsPackage.Literals.LOAD_SNOW);
    }

    /** The shape factor of a slope from which snow can slide. */
    static Formula sliding(String factor, String pitch) {
        return S.formula(
                EN_1991_1_3.table("5.2"),
                "%s = clamp(0.8 * (60[deg] - %s) / 30[deg], 0, 0.8)".formatted(factor, pitch));
    }

    static boolean hasTwoSlopes(Values values) {
        return values.is(ROOF, SnowRoof.DUOPITCH) || values.is(ROOF, SnowRoof.MULTISPAN);
    }

    static boolean hasStep(Values values) {
        return values.is(ROOF, SnowRoof.ABUTTING) || values.is(ROOF, SnowRoof.PARAPET);
    }

    @Override
    void validate(Sheet sheet) {
        if (isUkrainian(sheet) && sheet.has(C_ESL)) {
            throw sheet.invalid(C_ESL, MESSAGES.text("invalid.snowfall"));
        }
        if (!isUkrainian(sheet) && !sheet.holds(USUAL_LIFE)) {
            sheet.requireInputs(S.symbol("V_snow"));
        }
        if (hasTwoSlopes(sheet) || sheet.is(ROOF, SnowRoof.MONOPITCH)) {
            sheet.requireInputs(PITCH);
        } else if (!sheet.has(PITCH)) {
            sheet.set(PITCH, 0);
        }
        if (hasTwoSlopes(sheet)) {
            sheet.deriveUnlessGiven(SAME_PITCH);
        }
        if (sheet.is(ROOF, SnowRoof.MULTISPAN)) {
            sheet.requireInputs(B_ROOF);
            for (Quantity pitch : List.of(PITCH, PITCH_2)) {
                if (!sheet.acts(pitch)) {
                    throw sheet.invalid(pitch, MESSAGES.text("invalid.level-valley"));
                }
            }
        }
        if (hasStep(sheet)) {
            sheet.requireInputs(B_ROOF, H_STEP);
        }
        if (sheet.is(ROOF, SnowRoof.ABUTTING)) {
            sheet.requireInputs(B_UPPER).deriveUnlessGiven(WHOLE_SLOPE).noteIf(!sheet.holds(SLOPE_FITS), WIDE_SLOPE);
        }
    }

    @Override
    public List<Check> checks() {
        return List.of(
                S.check("ground-snow", GROUND)
                        .reporting("C_alt c_life C_e C_t s_ground")
                        .by(SnowCalculation::onGround),
                S.check("roof-snow", EN_1991_1_3.clause("5.2, 5.3"))
                        .reporting("mu_1 s s_2 s_edge s_acc")
                        .by(SnowCalculation::onRoof),
                SnowDrifts.PERSISTENT,
                SnowDrifts.EXCEPTIONAL);
    }

    private static void onGround(Sheet sheet) {
        if (sheet.holds(SUMMIT)) {
            sheet.notCovered(TOO_HIGH).stop();
            return;
        }
        boolean ukrainian = isUkrainian(sheet);
        sheet.derive(ukrainian && sheet.branch(HIGH) ? ON_HIGH : AS_GIVEN);
        if (sheet.holds(USUAL_LIFE)) {
            sheet.derive(FIFTY_YEARS);
        } else if (ukrainian) {
            double factor =
                    Interpolation.linear(LIFE.column("T"), LIFE.column("c_life"), inOwnUnit(sheet, DESIGN_LIFE));
            sheet.take(GUMBEL.target(), factor, DBN.table("8.1"), DESIGN_LIFE).note(SNOW_LIFE);
        } else {
            sheet.derive(GUMBEL);
        }
        double exposure =
                EXPOSURE.row(sheet.get(TOPOGRAPHY)).number(sheet.get(ANNEX).getLiteral());
        sheet.take(S.quantity("C_e"), exposure, EN_1991_1_3.table("5.1"), TOPOGRAPHY);
        boolean melts = ukrainian && sheet.is(WARM) && sheet.branch(hasTwoSlopes(sheet) ? BOTH_DRAIN : DRAINS);
        sheet.derive(melts ? MELTING : COLD).derive(ON_GROUND).rank(sheet.get(ON_GROUND.target()));
    }

    private static void onRoof(Sheet sheet) {
        SnowRoof roof = sheet.get(ROOF);
        if (roof == SnowRoof.OTHER || (roof == SnowRoof.FLAT || hasStep(sheet)) && !sheet.holds(LEVEL)) {
            sheet.notCovered(roof == SnowRoof.OTHER ? SNOW_SHAPE : NOT_FLAT).stop();
            return;
        }
        boolean held = sheet.is(RETAINED);
        sheet.derive(UNSHAPED).derive(held ? HELD : MU_1).derive(FIRST_SLOPE);
        if (hasTwoSlopes(sheet)) {
            sheet.derive(held ? HELD_2 : MU_1_2).derive(SECOND_SLOPE);
        }
        Formula largest = hasTwoSlopes(sheet) ? LARGER_MU : ONE_MU;
        if (sheet.is(S.flag("rain_on_snow"))) {
            sheet.derive(largest).derive(WITH_RAIN).noteIf(!isUkrainian(sheet), RAIN);
        }
        if (sheet.has(C_ESL)) {
            sheet.derive(largest).derive(SNOWFALL);
        }
        sheet.note(PLAN_AREA)
                .noteIf(isUkrainian(sheet) && roof != SnowRoof.FLAT, SNOW_SHAPES)
                .rank(Math.max(sheet.get(FIRST_SLOPE.target()), sheet.get(SECOND_SLOPE.target(), 0)));
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return switch (input.name()) {
            case "V_snow" -> !isUkrainian(inputs) && inOwnUnit(inputs, DESIGN_LIFE) != 50;
            case "C_esl" -> !isUkrainian(inputs);
            case "warm_roof" -> isUkrainian(inputs);
            case "pitch2" -> hasTwoSlopes(inputs);
            case "retained" -> hasTwoSlopes(inputs) || inputs.is(ROOF, SnowRoof.MONOPITCH);
            case "b_roof" -> hasStep(inputs) || inputs.is(ROOF, SnowRoof.MULTISPAN);
            case "h_step" -> hasStep(inputs);
            case "b_upper", "pitch_upper", "b_slide" -> inputs.is(ROOF, SnowRoof.ABUTTING);
            default -> true;
        };
    }

    @Override
    void draw(Picture picture) {
        new SnowSketch(picture).draw();
    }
}
