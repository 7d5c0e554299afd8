package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_1;
import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.MESSAGES;
import static org.rigel.code.joints.JointClauses.SIMPLIFIED;
import static org.rigel.code.joints.JointClauses.TABLE_3_3;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.N2;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.TF;
import static org.rigel.code.joints.JointSymbols.THROAT;
import static org.rigel.code.joints.JointSymbols.TW;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
import org.rigel.code.joints.model.JointsPackage;

/** A flange with rows of two bolts, pulled by its web, with prying. */
public final class TStubCalculation extends JointCalculation {
    private static final Symbols S = SYMBOLS.with("mm", "n leff_1:l_eff,1 leff_2:l_eff,2")
            .with("kN*m", "Mpl_1 Mpl_2")
            .with("kN", "FT1_Rd:F_T,1,Rd FT2_Rd:F_T,2,Rd Fwt_Rd")
            .with("MPa", "fy_w fu_w")
            .with(String.class, "mode");
    private static final Clause T_STUB = EN_1993_1_8.clause("6.2.4");
    private static final Clause MODES = EN_1993_1_8.table("6.2");
    private static final Clause PATTERNS = EN_1993_1_8.table("6.4");
    private static final Clause WEB = EN_1993_1_8.clause("6.2.6.8");

    static final Quantity RADIUS = S.quantity("r");
    private static final Quantity LB = S.quantity("Lb");
    private static final Quantity K_PRY = S.quantity("k_pry");
    private static final Quantity FT_RD = S.quantity("FT_Rd");
    private static final Word<String> MODE = S.word("mode", String.class);
    private static final List<Map.Entry<String, Quantity>> RESISTANCES = List.of(
            Map.entry("mode-1", S.quantity("FT1_Rd")),
            Map.entry("mode-2", S.quantity("FT2_Rd")),
            Map.entry("mode-1-2", S.quantity("FT12_Rd")),
            Map.entry("mode-3", S.quantity("FT3_Rd")));

    private static final Note NO_LENGTH = note("warning.no-bolt-length");
    private static final Note METHOD = note("extension.t-stub");
    private static final Note OTHER_FLANGE = note("unchecked.other-flange");
    private static final Note BOLT_SHEAR = note("unchecked.bolt-shear");

    private static final Formula OUTER_PLY = S.formula(TABLE_3_3, "t_outer = tf");
    private static final Formula EDGE = S.formula(T_STUB, "e = (b - p2) / 2");
    private static final Formula TO_ROOT = S.formula(T_STUB, "m = (p2 - tw) / 2 - 0.8 * r");
    private static final Formula TO_WELD = S.formula(T_STUB, "m = (p2 - tw) / 2 - 0.8 * sqrt(2) * a");
    private static final Demand CLEAR_OF_WEB = new Demand(S, "p2", "m > d0 / 2", "invalid.hole-in-web");
    private static final Spacing SPACING = new Spacing("e1 e:b", "");
    private static final Lines WEB_STEEL = new Lines(S, EN_1993_1_1.clause("3.2"), "fy_w = fy", "fu_w = fu");

    private static final Lines LENGTHS = new Lines(
            S,
            PATTERNS,
            "leff_2 = 2 * min(2 * m + 0.625 * e, e1) + (n1 - 1) * min(4 * m + 1.25 * e, p1)",
            "leff_1 = min(leff_2, 2 * min(pi * m, 2 * e1) + 2 * (n1 - 1) * min(pi * m, p1))");
    private static final Consumer<Sheet> PUNCHING = Bolt.punching("t=tf");
    private static final Lines COMPONENTS = new Lines(
            S,
            MODES,
            "n = min(e, 1.25 * m)",
            "Mpl_1 = 0.25 * leff_1 * tf^2 * fy / gamma_M0",
            "FT3_Rd = 2 * n1 * min(Ft_Rd, Bp_Rd)",
            "Lb_star = 8.8 * m^3 * As * n1 / (leff_1 * tf^3)");
    static final Condition PRIES = SYMBOLS.condition(MODES, "Lb <= Lb_star").noting(note("unconfirmed.lb-star"));
    private static final Lines WITH_PRYING = new Lines(
            S,
            MODES,
            "Mpl_2 = 0.25 * leff_2 * tf^2 * fy / gamma_M0",
            "FT1_Rd = 4 * Mpl_1 / m",
            "FT2_Rd = (2 * Mpl_2 + n * FT3_Rd) / (m + n)",
            "FT_Rd = min(FT1_Rd, FT2_Rd, FT3_Rd)");
    private static final Lines WITHOUT_PRYING =
            new Lines(S, MODES, "FT12_Rd = 2 * Mpl_1 / m", "FT_Rd = min(FT12_Rd, FT3_Rd)");
    private static final Formula PRYING_FACTOR = S.formula(Clause.MECHANICS, "k_pry = 1 + m / (2 * n)");
    private static final Limit VERDICT = S.limit(T_STUB, "N <= FT_Rd");

    private static final Lines WELDS = new Lines(
            S,
            SIMPLIFIED,
            "fvw_d = min(fu, fu_w) / (beta_w * sqrt(3) * gamma_M2)",
            "Nw_Rd = 2 * a * leff_1 * fvw_d",
            "N <= Nw_Rd");
    private static final Condition LONG_ENOUGH = S.condition(Fillet.DETAILING, "leff_1 >= L_min");

    /** The web's strengths are put aside before the flange takes its own. */
    public TStubCalculation() {
        super(JointsPackage.Literals.STEEL_TSTUB, Sizing.FLANGE, Part.WEB, Part.FLANGE);
    }

    @Override
    void validate(Sheet sheet) {
        Bolt.take(sheet);
        Spacing.takePitches(sheet.set(N2, 2));
        SPACING.validate(sheet.derive(OUTER_PLY).derive(EDGE));
        if (sheet.has(RADIUS) == sheet.has(THROAT)) {
            throw sheet.invalid(RADIUS, MESSAGES.text("invalid.root-or-weld"));
        }
        CLEAR_OF_WEB.enforce(sheet.derive(sheet.has(RADIUS) ? TO_ROOT : TO_WELD));
    }

    @Override
    void taken(Sheet sheet, Part part) {
        if (part == Part.WEB) {
            WEB_STEEL.accept(sheet);
        }
    }

    @Override
    void delimit(Sheet sheet) {
        requireTension(sheet);
        if (sheet.has(THROAT)) {
            Fillet.delimit(sheet, TF, TW);
        }
        sheet.note(OTHER_FLANGE).note(BOLT_SHEAR);
    }

    @Override
    List<Check> modes() {
        return List.of(
                SPACING.check(),
                S.check("t-stub", T_STUB)
                        .reporting(
                                "m n leff_1 leff_2 Lb_star Ft_Rd Bp_Rd FT1_Rd FT2_Rd FT12_Rd FT3_Rd FT_Rd k_pry mode")
                        .by(TStubCalculation::flange),
                S.check("web-tension", WEB)
                        .reporting("Fwt_Rd")
                        .by(new Lines(S, WEB, "Fwt_Rd = leff_1 * tw * fy_w / gamma_M0", "N <= Fwt_Rd")),
                S.check("weld", SIMPLIFIED)
                        .reporting("Nw_Rd")
                        .when(sheet -> sheet.has(THROAT))
                        .by(TStubCalculation::welds),
                S.check("weld-detailing", Fillet.DETAILING)
                        .reporting("L_min")
                        .when(sheet -> sheet.has(THROAT))
                        .by(sheet -> sheet.require(Fillet.LEAST_THROAT)
                                .derive(Fillet.LEAST_LENGTH)
                                .require(LONG_ENOUGH)));
    }

    private static void flange(Sheet sheet) {
        LENGTHS.accept(sheet.note(METHOD));
        PUNCHING.andThen(COMPONENTS).accept(Bolt.tension(sheet));
        if (!sheet.has(LB)) {
            WITHOUT_PRYING.accept(sheet.note(NO_LENGTH).derive(PRYING_FACTOR));
        } else if (sheet.branch(PRIES)) {
            WITH_PRYING.accept(sheet.derive(PRYING_FACTOR));
        } else {
            WITHOUT_PRYING.accept(sheet.take(K_PRY, 1, MODES));
        }
        String mode = RESISTANCES.stream()
                .filter(each -> sheet.get(each.getValue(), -1) == sheet.get(FT_RD))
                .findFirst()
                .orElseThrow()
                .getKey();
        sheet.take(MODE, mode, MODES).verify(VERDICT);
    }

    private static void welds(Sheet sheet) {
        Part.FLANGE.takeWeldFactor(sheet, Fillet.BETA_W);
        WELDS.accept(sheet.note(Fillet.WELD_METAL));
    }

    @Override
    void draw(Drafter drafter) {
        BoltSketches.tStub(drafter);
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        if (input == RADIUS || input == THROAT) {
            return !inputs.has(input == RADIUS ? THROAT : RADIUS);
        }
        return !input.name().equals("thread_in_shear") && super.applies(input, inputs);
    }
}
