package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.EN_1991_1_4;
import static org.rigel.code.loads.LoadsClauses.GUIDE;
import static org.rigel.code.loads.LoadsClauses.note;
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
import org.rigel.code.loads.model.Direction;
import org.rigel.code.loads.model.LoadsPackage;
import org.rigel.code.loads.model.Terrain;
import org.rigel.code.loads.model.WindRoof;

/** Wind from one direction on a closed rectangular building. */
public final class WindCalculation extends LoadCalculation {
    static final Symbols S = symbolsOf(LoadsPackage.Literals.LOAD_WIND)
            .with("m", "z_e z_0 z_min e l_A l_B l_C")
            .with("", "c_prob k_r c_r I_v h_over_d:h/d hp_over_h:r_p cpe_10 cpe_1 cpe_10_D cpe_10_E f_corr")
            .with("m/s", "v_b v_m")
            .with("kg/m3", "rho")
            .with("kN", "F_w F_fr")
            .with("kN/m", "w_D w_E");

    static final Word<WindRoof> ROOF = S.word("roof", WindRoof.class);
    static final Word<Direction> THETA = S.word("theta", Direction.class);
    static final Quantity PITCH = S.quantity("pitch");
    static final Quantity H = S.quantity("h");
    static final Quantity H_P = S.quantity("h_p");
    static final Quantity Q_P = S.quantity("q_p");

    private static final DataTable TERRAINS = DataTable.beside(WindCalculation.class, "terrain.csv");
    private static final Word<Terrain> TERRAIN = S.word("terrain", Terrain.class);
    private static final Quantity CS_CD = S.quantity("cs_cd");

    private static final Clause BASIC = EN_1991_1_4.clause("4.2");
    private static final Clause ROUGHNESS = EN_1991_1_4.clause("4.3.2");
    private static final Clause PEAK = EN_1991_1_4.clause("4.5");
    private static final Clause FORCES = EN_1991_1_4.clause("5.3");

    private static final Note OTHER_EFFECTS = note("unchecked.wind-effects");
    private static final Note NO_ROOF = note("unchecked.wind-on-roof");
    private static final Note TOO_TALL = note("reason.tower");
    private static final Note NO_ALTITUDE_FACTOR = note("reason.high-site");
    private static final Note WIND_COEFFICIENTS = note("unconfirmed.wind-coefficients");
    private static final Note STRUCTURAL_FACTOR = note("reason.structural-factor");
    private static final Note ROOF_AS_WALL = note("extension.roof-as-wall");
    private static final Note FRICTION_IGNORED = note("unconfirmed.no-friction");
    private static final Note RIBBED_FACTOR = note("unconfirmed.ribbed");

    private static final Condition ORDERED = S.condition(Clause.INPUT, "cpi_min <= cpi_max");
    private static final Formula HEIGHT =
            S.formula(EN_1991_1_4.clause("7.2.2(1)"), "z_e = h + h_p").noting(note("info.one-height"));
    private static final Condition TOWER = S.condition(EN_1991_1_4.clause("1.1(2)"), "z_e > 200[m]");
    private static final Condition HIGH_SITE = S.condition(GUIDE.clause("3.7"), "altitude > 500[m]");
    private static final Formula PROBABILITY = S.formula(
            BASIC, "4.2", "c_prob = sqrt((1 - 0.2 * ln(-ln(1 - 1 / design_life[years]))) / (1 - 0.2 * ln(-ln(0.98))))");
    private static final Formula BASIC_VELOCITY =
            S.formula(BASIC, "4.1", "v_b = c_dir * c_season * c_prob * c_alt * v_b0");
    private static final Formula TERRAIN_FACTOR =
            S.formula(ROUGHNESS, "4.5", "k_r = 0.19 * (z_0 / 0.05[m])^0.07").noting(note("departure.terrain-factor"));
    private static final Formula PROFILE = S.formula(ROUGHNESS, "4.4", "c_r = k_r * ln(max(z_e, z_min) / z_0)");
    private static final Formula MEAN_VELOCITY = S.formula(EN_1991_1_4.clause("4.3.1"), "4.3", "v_m = c_r * c_o * v_b");
    private static final Formula TURBULENCE =
            S.formula(EN_1991_1_4.clause("4.4"), "4.7", "I_v = 1 / (c_o * ln(max(z_e, z_min) / z_0))");
    private static final Formula DENSITY = S.formula(PEAK, "rho = 1.25[kg/m3]");
    private static final Formula PRESSURE =
            S.formula(PEAK, "4.8", "q_p[Pa] = (1 + 7 * I_v) * 0.5 * rho[kg/m3] * v_m[m/s]^2");

    private static final Condition LOW = S.condition(EN_1991_1_4.clause("6.2(1)"), "h < 15[m]");
    private static final Formula RIGID = S.formula(EN_1991_1_4.clause("6.2(1)"), "cs_cd = 1");
    private static final Formula CORRELATION =
            S.formula(EN_1991_1_4.clause("7.2.2(3)"), "f_corr = clamp(0.85 + 0.15 * (h_over_d - 1) / 4, 0.85, 1)");
    private static final Formula FORCE =
            S.formula(FORCES, "5.5", "F_w = cs_cd * f_corr * (cpe_10_D - cpe_10_E) * q_p * b * z_e");
    private static final Condition SHORT = S.condition(EN_1991_1_4.clause("5.3(4)"), "(2 * h + b) * d <= 8 * b * h");
    private static final Condition HAS_FRICTION_AREA = S.condition(EN_1991_1_4.clause("7.5"), "d > min(2 * b, 4 * h)");
    private static final Formula NO_FRICTION = S.formula(EN_1991_1_4.clause("5.3(4)"), "F_fr = 0");
    private static final Formula FRICTION = S.formula(
            EN_1991_1_4.clause("5.3, 7.5"), "5.7", "F_fr = c_fr * q_p * (2 * h + b) * max(0, d - min(2 * b, 4 * h))");
    private static final Condition RIBBED = S.condition(EN_1991_1_4.table("7.10"), "c_fr == 0.04 and F_fr > 0");
    private static final Formula WINDWARD =
            S.formula(FORCES, "w_D = cs_cd * q_p * cpe_10_D * spacing").noting(note("info.frame-loads"));
    private static final Formula LEEWARD = S.formula(FORCES, "w_E = cs_cd * q_p * cpe_10_E * spacing");

    public WindCalculation() {
        super(LoadsPackage.Literals.LOAD_WIND);
    }

    @Override
    void validate(Sheet sheet) {
        Quantity least = S.quantity("cpi_min");
        sheet.requireInput(sheet.given(least) ? least : S.quantity("cpi_max"), ORDERED);
        if (sheet.is(ROOF, WindRoof.DUOPITCH)) {
            sheet.requireInputs(PITCH);
        } else if (!sheet.has(PITCH)) {
            sheet.set(PITCH, 0);
        }
        sheet.note(OTHER_EFFECTS).noteIf(sheet.is(ROOF, WindRoof.NONE), NO_ROOF);
    }

    @Override
    public List<Check> checks() {
        return List.of(
                S.check("peak-pressure", EN_1991_1_4.clause("4.2–4.5"))
                        .reporting("z_e c_prob v_b k_r c_r v_m I_v q_p")
                        .by(WindCalculation::peakPressure),
                WindZones.WALLS,
                WindZones.ON_ROOF,
                S.check("overall-force", EN_1991_1_4.clause("5.3, 7.2.2(3), 7.5"))
                        .reporting("f_corr F_w F_fr w_D w_E")
                        .by(WindCalculation::overallForce));
    }

    private static void peakPressure(Sheet sheet) {
        if (sheet.derive(HEIGHT).holds(TOWER)) {
            sheet.notCovered(TOO_TALL).stop();
            return;
        }
        if (isUkrainian(sheet) && sheet.holds(HIGH_SITE) && !sheet.given(S.quantity("c_alt")) && !sheet.given(Q_P)) {
            sheet.notCovered(NO_ALTITUDE_FACTOR).stop();
            return;
        }
        sheet.derive(PROBABILITY).derive(BASIC_VELOCITY);
        for (String name : List.of("z_0", "z_min")) {
            Quantity length = S.quantity(name);
            sheet.take(
                    length,
                    length.unit().toBase(TERRAINS.row(sheet.get(TERRAIN)).number(name)),
                    EN_1991_1_4.table("4.1"),
                    TERRAIN);
        }
        sheet.derive(TERRAIN_FACTOR)
                .derive(PROFILE)
                .derive(MEAN_VELOCITY)
                .derive(TURBULENCE)
                .derive(DENSITY)
                .deriveUnlessGiven(PRESSURE)
                .noteIf(isUkrainian(sheet), WIND_COEFFICIENTS)
                .rank(sheet.get(Q_P));
    }

    private static void overallForce(Sheet sheet) {
        if (!sheet.has(CS_CD) && !sheet.branch(LOW)) {
            sheet.notCovered(STRUCTURAL_FACTOR);
            return;
        }
        sheet.deriveUnlessGiven(RIGID).derive(CORRELATION);
        WindZones.takeOverall(sheet, "D", S.quantity("cpe_10_D"));
        WindZones.takeOverall(sheet, "E", S.quantity("cpe_10_E"));
        sheet.derive(FORCE).noteIf(sheet.acts(PITCH), ROOF_AS_WALL).rank(sheet.get(FORCE.target()));
        if (sheet.branch(SHORT)) {
            sheet.derive(NO_FRICTION).noteIf(sheet.holds(HAS_FRICTION_AREA), FRICTION_IGNORED);
        } else {
            sheet.derive(FRICTION).noteIf(sheet.holds(RIBBED), RIBBED_FACTOR);
        }
        if (sheet.has(S.quantity("spacing"))) {
            sheet.derive(WINDWARD).derive(LEEWARD);
        }
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return switch (input.name()) {
            case "theta" -> inputs.is(ROOF, WindRoof.DUOPITCH);
            case "pitch" -> !inputs.is(ROOF, WindRoof.NONE);
            default -> true;
        };
    }

    @Override
    void draw(Picture picture) {
        new WindSketch(picture).draw();
    }
}
