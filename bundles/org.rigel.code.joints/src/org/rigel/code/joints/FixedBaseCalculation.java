package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_1;
import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.BOLT;
import static org.rigel.code.joints.JointSymbols.M;
import static org.rigel.code.joints.JointSymbols.N;

import java.util.List;
import java.util.function.Consumer;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.code.joints.model.JointsPackage;

/** An unstiffened base plate under an axial force and a moment about the major axis. */
public final class FixedBaseCalculation extends BaseCalculation {
    private static final Symbols S = Anchors.WITH_ANCHORS
            .with(Foundation.WITH_BEARING)
            .with(String.class, "state")
            .with("", "n aw")
            .with("mm", "zC ecc:e_0 hp_req bp_req")
            .with("mm2", "A")
            .with("mm3", "Wpl Wel")
            .with("kN", "FC_Ed FC_min_Ed Fc_pl_Rd Fc_fc_Rd FC_Rd")
            .with("kN*m", "Mc_Rd MN_Rd Mj_Rd");
    private static final Clause BENDING = EN_1993_1_1.clause("6.2.5");
    private static final Clause WITH_AXIAL = EN_1993_1_1.clause("6.2.9");
    private static final Clause CLASSES = EN_1993_1_1.table("5.2");
    private static final Clause STATICS = EN_1993_1_8.table("6.7");
    private static final Clause SIDES = EN_1993_1_8.clause("6.2.8.3");
    private static final Clause FLANGE = EN_1993_1_8.clause("6.2.6.7");

    private static final Word<String> STATE = S.word("state", String.class);
    private static final Quantity FC_ED = S.quantity("FC_Ed");
    private static final Quantity PULL = S.quantity("FT_Ed");
    private static final Quantity FT_RD = S.quantity("FT_Rd");

    private static final Note SLENDER_FLANGE = note("reason.slender-flange");
    private static final Note KERN = note("departure.base-kern");
    private static final Note REAL_PLATE = note("departure.base-moment");
    private static final Note UNREDUCED = note("departure.base-flange");

    private static final Condition STOCKY_FLANGE = S.condition(CLASSES, "(b - tw) / (2 * tf) <= 14 * epsilon");
    private static final Lines SECTION_AREA = new Lines(
            S,
            Clause.MECHANICS,
            "hw = h - 2 * tf",
            "A = 2 * b * tf + hw * tw",
            "Wpl = b * tf * (h - tf) + tw * hw^2 / 4");
    private static final Lines SQUASH = new Lines(S, WITH_AXIAL, "Npl_Rd = A * fy / gamma_M0", "n = abs(N) / Npl_Rd");
    private static final Condition COMPACT =
            S.condition(CLASSES, "(b - tw) / (2 * tf) <= 10 * epsilon and hw / tw <= 38 * epsilon");
    private static final Consumer<Sheet> PLASTIC = new Lines(S, BENDING, "Mc_Rd = Wpl * fy / gamma_M0")
            .andThen(new Lines(
                    S,
                    WITH_AXIAL,
                    "aw = min(0.5, hw * tw / A)",
                    "MN_Rd = Mc_Rd * clamp((1 - n) / (1 - 0.5 * aw), 0, 1)"));
    private static final Consumer<Sheet> ELASTIC = new Lines(
                    S, BENDING, "Wel = (b * h^3 - (b - tw) * hw^3) / (6 * h)", "Mc_Rd = Wel * fy / gamma_M0")
            .andThen(new Lines(S, WITH_AXIAL, "MN_Rd = Mc_Rd * max(0, 1 - n)"));

    private static final Formula TO_FLANGE = S.formula(STATICS, "zC = (h - tf) / 2");
    private static final Formula ECCENTRICITY = S.formula(STATICS, "ecc = abs(M) / abs(N)");
    private static final Condition ALL_PRESSED = S.condition(STATICS, "N <= 0 and abs(M) <= -N * zC");
    private static final Condition ALL_PULLED = S.condition(STATICS, "N > 0 and abs(M) <= N * zT");
    private static final Lines PRESSED = new Lines(
            S, STATICS, "z = 2 * zC", "FC_Ed = abs(N) / 2 + abs(M) / z", "FC_min_Ed = abs(N) - FC_Ed", "FT_Ed = 0");
    private static final Lines PULLED = new Lines(S, STATICS, "z = 2 * zT", "FC_Ed = 0", "FT_Ed = N / 2 + abs(M) / z");
    private static final Lines MIXED =
            new Lines(S, STATICS, "z = zT + zC", "FC_Ed = (abs(M) - N * zT) / z", "FT_Ed = (abs(M) + N * zC) / z");

    private static final Condition DEEP = S.condition(FLANGE, "h > 600[mm]");
    private static final Formula FLANGE_AND_WEB = S.formula(FLANGE, "6.21", "Fc_fc_Rd = Mc_Rd / (h - tf)");
    private static final Formula CAPPED_WEB = S.formula(
                    FLANGE, "Fc_fc_Rd = min(Mc_Rd / (h - tf), b * tf * fy / (0.8 * gamma_M0))")
            .noting(note("unconfirmed.web-share"));
    private static final Lines COMPRESSION = new Lines(
            S,
            SIDES,
            "Fc_pl_Rd = fjd * Af",
            "FC_Rd = min(Fc_pl_Rd, Fc_fc_Rd)",
            "FC_Ed <= FC_Rd",
            "A_req = FC_Ed / fjd");
    private static final Lines LEAST_PLAN =
            new Lines(S, Foundation.BEARING, "hp_req = min(h + 2 * c_req, hp)", "bp_req = min(b + 2 * c_req, bp)");

    private static final Condition FLANGE_PULLED = S.condition(Clause.MECHANICS, "abs(M) / (h - tf) > -N / 2");
    private static final Formula BY_CONCRETE = S.formula(STATICS, "Mj_Rd = abs(M) * FC_Rd / FC_Ed");
    private static final Formula BY_ANCHORS = S.formula(STATICS, "Mj_Rd = abs(M) * FT_Rd / FT_Ed");
    private static final Formula BY_BOTH = S.formula(STATICS, "Mj_Rd = abs(M) * min(FC_Rd / FC_Ed, FT_Rd / FT_Ed)");

    public FixedBaseCalculation() {
        super(JointsPackage.Literals.STEEL_BASE_FIXED);
    }

    @Override
    void validate(Sheet sheet) {
        super.validate(sheet);
        Anchors.validate(sheet.derive(TO_FLANGE));
    }

    @Override
    void delimit(Sheet sheet) {
        if (!sheet.derive(Part.EPSILON).holds(STOCKY_FLANGE)) {
            throw sheet.outOfScope(CLASSES, SLENDER_FLANGE);
        }
        super.delimit(sheet.note(KERN));
    }

    @Override
    List<Check> modes() {
        return List.of(
                Foundation.GROUT,
                Foundation.STRENGTH,
                Anchors.SPACING.check(),
                S.check("column", BENDING).reporting("Npl_Rd Wpl Mc_Rd MN_Rd").by(FixedBaseCalculation::column),
                S.check("base-forces", STATICS)
                        .reporting("state z ecc FC_Ed FT_Ed FC_min_Ed")
                        .when(sheet -> sheet.has(BOLT) || sheet.holds(ALL_PRESSED))
                        .by(FixedBaseCalculation::forces),
                S.check("compression-side", SIDES)
                        .reporting("Fc_pl_Rd Fc_fc_Rd FC_Rd A_req c_req t_req hp_req bp_req")
                        .when(sheet -> sheet.acts(FC_ED))
                        .by(FixedBaseCalculation::compression),
                Anchors.TENSION_SIDE,
                Anchors.ANCHORAGE,
                S.check("flange-tension", Clause.MECHANICS)
                        .reporting("Ff_Ed")
                        .when(sheet -> sheet.holds(FLANGE_PULLED))
                        .by(new Lines(
                                S, Clause.MECHANICS, "Ff_Ed = N / 2 + abs(M) / (h - tf)", "Ff_Ed <= Mc_Rd / (h - tf)")),
                S.check("moment-resistance", STATICS)
                        .reporting("Mj_Rd")
                        .when(sheet -> sheet.acts(M) && (!sheet.acts(PULL) || sheet.has(FT_RD)))
                        .by(FixedBaseCalculation::moment),
                BaseShear.CHECK,
                BaseShear.WELD,
                BaseShear.DETAILING);
    }

    private static void column(Sheet sheet) {
        SECTION_AREA.andThen(SQUASH).accept(sheet);
        (sheet.branch(COMPACT) ? PLASTIC : ELASTIC).accept(sheet.rank(Math.abs(sheet.get(N))));
    }

    private static void forces(Sheet sheet) {
        if (sheet.acts(N)) {
            sheet.derive(ECCENTRICITY);
        }
        if (sheet.branch(ALL_PRESSED)) {
            PRESSED.accept(inState(sheet, "compression", 4));
        } else if (sheet.branch(ALL_PULLED)) {
            PULLED.accept(inState(sheet, "tension", 0));
        } else {
            MIXED.accept(inState(sheet, "mixed", 2));
        }
        // The step shows the load case that pulls hardest, or else the one that presses hardest.
        sheet.rank(sheet.get(PULL) > 0 ? sheet.get(PULL) : -1 / (1 + sheet.get(FC_ED)));
    }

    /** An anchor in tension takes no shear. */
    private static Sheet inState(Sheet sheet, String state, int slackAnchors) {
        return sheet.take(STATE, state, STATICS)
                .take(BaseShear.SHEARED_ANCHORS, sheet.has(BOLT) ? slackAnchors : 0, STATICS, STATE);
    }

    private static void compression(Sheet sheet) {
        area(sheet);
        COMPRESSION.accept(
                sheet.derive(sheet.branch(DEEP) ? CAPPED_WEB : FLANGE_AND_WEB).note(UNREDUCED));
        Foundation.leastPlate(sheet, FixedBaseCalculation::area);
        if (sheet.has(Foundation.C_REQ)) {
            LEAST_PLAN.accept(sheet);
        }
    }

    private static double area(Sheet sheet) {
        return sheet.derive(Foundation.UNDER_FLANGE).get(Foundation.UNDER_FLANGE.target());
    }

    private static void moment(Sheet sheet) {
        sheet.derive(!sheet.acts(PULL) ? BY_CONCRETE : sheet.acts(FC_ED) ? BY_BOTH : BY_ANCHORS)
                .note(REAL_PLATE);
        sheet.rank(Math.abs(sheet.get(M)) / sheet.get(BY_BOTH.target()));
    }
}
