package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelClauses.MESSAGES;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.ANNEX;
import static org.rigel.code.steel.SteelSymbols.B;
import static org.rigel.code.steel.SteelSymbols.CANTILEVER;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.DESTABILISING;
import static org.rigel.code.steel.SteelSymbols.H;
import static org.rigel.code.steel.SteelSymbols.MCR;
import static org.rigel.code.steel.SteelSymbols.MY_ED;
import static org.rigel.code.steel.SteelSymbols.RESTRAINT;
import static org.rigel.code.steel.SteelSymbols.SECTION;
import static org.rigel.code.steel.SteelSymbols.ZG;

import java.util.Optional;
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
import org.rigel.calc.Word;
import org.rigel.code.steel.model.LtbMethod;
import org.rigel.code.steel.model.Restraint;
import org.rigel.model.Annex;
import org.rigel.sections.Shape;
import org.rigel.sections.Size;
import org.rigel.steel.BucklingCurve;
import org.rigel.steel.BucklingReduction;

/** Lateral-torsional buckling, by the general case, the case of rolled sections, or the equivalent flange (6.3.2). */
final class LateralTorsionalBuckling {
    private static final Symbols S = CriticalMoment.S
            .with("", "chi_LT chi_LT0:χ_LT,0 f_LT:f alpha_LT Phi_LT lambda_LT0:λ_LT,0 beta_LT:β lambda_c0 lambda_f")
            .with("mm", "i_fz")
            .with(BucklingCurve.class, "curve_LT");
    private static final Clause RESISTANCE = EN_1993_1_1.clause("6.3.2.1");
    private static final Clause GENERAL = EN_1993_1_1.clause("6.3.2.2");
    private static final Clause ROLLED = EN_1993_1_1.clause("6.3.2.3");
    private static final Clause FLANGE = EN_1993_1_1.clause("6.3.2.4");
    private static final Clause FACTORS = EN_1993_1_1.table("6.3");
    private static final Clause GENERAL_CURVES = EN_1993_1_1.table("6.4");
    private static final Clause ROLLED_CURVES = EN_1993_1_1.table("6.5");

    private static final Note ONLY_I = note("reason.ltb-method");
    private static final Note NO_FLANGE_METHOD = note("reason.ltb-flange");
    private static final Note METHODS_APART = note("departure.ltb-methods");
    private static final Note DEEP_BOX = note("departure.deep-box");
    private static final Note PLATEAU_UA = note("unconfirmed.plateau");
    private static final Note CURVES_UA = note("unconfirmed.rolled-curves");
    private static final Note FACTOR_F_EN = note("unconfirmed.factor-f");
    private static final Note LAMBDA_C0_EN = note("unconfirmed.lambda-c0");
    private static final Note LOAD_POSITION = note("unchecked.load-height");

    private static final Word<LtbMethod> METHOD = S.word("ltb_method", LtbMethod.class);
    private static final Word<BucklingCurve> CURVE = S.word("curve_LT", BucklingCurve.class);
    private static final Quantity ALPHA = S.quantity("alpha_LT");
    private static final Quantity PLATEAU = S.quantity("lambda_LT0");
    private static final Quantity BETA = S.quantity("beta_LT");
    private static final Quantity FLANGE_PLATEAU = S.quantity("lambda_c0");

    private static final Condition STOCKY = S.condition(GENERAL, "lambda_LT <= lambda_LT0");
    private static final Formula NO_REDUCTION = S.formula(GENERAL, "chi_LT = 1");
    private static final BucklingReduction REDUCTION =
            new BucklingReduction(S, "lambda_LT", "chi_LT", GENERAL.equation("6.56"));
    private static final Formula NONE_BEFORE_F = S.formula(ROLLED, "chi_LT0 = 1");
    private static final Formula PHI = S.formula(
            ROLLED, "6.57", "Phi_LT = 0.5 * (1 + alpha_LT * (lambda_LT - lambda_LT0) + beta_LT * lambda_LT^2)");
    private static final Formula BEFORE_F = S.formula(
            ROLLED, "6.57", "chi_LT0 = min(1 / (Phi_LT + sqrt(Phi_LT^2 - beta_LT * lambda_LT^2)), 1, 1 / lambda_LT^2)");
    private static final Formula FACTOR_F =
            S.formula(ROLLED, "f_LT = min(1 - 0.5 * (1 - kc) * (1 - 2 * (lambda_LT - 0.8)^2), 1)");
    private static final Formula MODIFIED =
            S.formula(ROLLED, "6.58", "chi_LT = min(chi_LT0 / f_LT, 1, 1 / lambda_LT^2)");
    private static final Formula FLANGE_RADIUS =
            S.formula(FLANGE, "i_fz = sqrt(tf * b^3 / (12 * (b * tf + hw * tw / 6)))");
    private static final Formula FLANGE_SLENDERNESS =
            S.formula(FLANGE, "6.59", "lambda_f = kc * L_LT / (i_fz * lambda_1)");
    private static final Formula FLANGE_REDUCTION = S.formula(
                    FLANGE, "6.59", "chi_LT = min(lambda_c0 / lambda_f, 1, 1 / lambda_f^2)")
            .noting(note("departure.lambda-c0"));
    private static final Formula MB_RD = S.formula(RESISTANCE, "6.55", "Mb_Rd = chi_LT * Wy * fy / gamma_M1");
    private static final Limit VERDICT = S.limit(RESISTANCE, "6.54", "My_Ed <= Mb_Rd");

    static final Check CHECK = S.check("lateral-torsional-buckling", EN_1993_1_1.clause("6.3.2"))
            .reporting("C1 C2 k_LT D_LT Mcr lambda_LT curve_LT kc f_LT i_fz lambda_f chi_LT Mb_Rd")
            .when(LateralTorsionalBuckling::canTwist)
            .by(LateralTorsionalBuckling::run);

    private LateralTorsionalBuckling() {}

    static void validate(Sheet sheet) {
        MomentDiagram.Input.Y.validate(sheet);
        MomentDiagram.Input.Z.validate(sheet);
        if (sheet.acts(ZG) && sheet.is(DESTABILISING)) {
            throw sheet.invalid(ZG, MESSAGES.text("invalid.load-height-twice"));
        }
        if (sheet.has(Segment.C2) && !sheet.given(ZG)) {
            throw sheet.invalid(Segment.C2, MESSAGES.text("invalid.c2-without-zg"));
        }
        if (!sheet.is(CANTILEVER) && (sheet.has(Segment.ROOT) || sheet.is(Segment.TIP_MOMENT))) {
            throw sheet.invalid(
                    sheet.has(Segment.ROOT) ? Segment.ROOT : Segment.TIP_MOMENT,
                    MESSAGES.text("invalid.no-cantilever"));
        }
        if (sheet.is(CANTILEVER) && canTwist(sheet) && !sheet.get(CROSS_SECTION).isAxialOnly()) {
            sheet.requireInputs(Segment.ROOT);
        }
    }

    static boolean canTwist(Values values) {
        CrossSection section = values.get(CROSS_SECTION);
        boolean stiff = section.is(Shape.ROUND_HOLLOW) || section.is(Shape.RECT_HOLLOW) && !isDeep(section);
        return values.acts(MY_ED) && !stiff && !values.is(RESTRAINT, Restraint.CONTINUOUS);
    }

    /** Whether the member can twist, and this check could not be answered. */
    static boolean isUnanswered(Values values) {
        return canTwist(values) && !values.has(MB_RD.target());
    }

    private static boolean isDeep(CrossSection section) {
        return section.part().size(Size.H) > 2 * section.part().size(Size.B);
    }

    private static void run(Sheet sheet) {
        CrossSection section = sheet.get(CROSS_SECTION);
        Segment.deriveLength(sheet);
        Optional<Note> refusal = refusal(sheet, section);
        if (refusal.isPresent()) {
            sheet.notCovered(refusal.get());
            return;
        }
        sheet.noteIf(section.is(Shape.RECT_HOLLOW), DEEP_BOX)
                .noteIf(!sheet.is(DESTABILISING) && !sheet.given(ZG) && !sheet.given(MCR), LOAD_POSITION);
        switch (sheet.get(METHOD)) {
            case GENERAL -> general(sheet, section);
            case ROLLED -> rolled(sheet, section);
            case FLANGE -> equivalentFlange(sheet);
        }
        sheet.derive(MB_RD).verify(VERDICT);
    }

    private static Optional<Note> refusal(Sheet sheet, CrossSection section) {
        if (!sheet.is(METHOD, LtbMethod.GENERAL) && !section.isI()) {
            return Optional.of(ONLY_I);
        }
        if (sheet.is(METHOD, LtbMethod.FLANGE) && (sheet.is(CANTILEVER) || sheet.is(DESTABILISING) || sheet.acts(ZG))) {
            return Optional.of(NO_FLANGE_METHOD);
        }
        return CriticalMoment.refusal(sheet);
    }

    private static void general(Sheet sheet, CrossSection section) {
        BucklingCurve curve =
                section.is(Shape.ROLLED_I) ? isDeep(section) ? BucklingCurve.B : BucklingCurve.A : weldedCurve(section);
        if (isStocky(sheet, curve, GENERAL_CURVES)) {
            sheet.noteIf(sheet.is(ANNEX, Annex.UA), PLATEAU_UA).derive(NO_REDUCTION);
        } else {
            REDUCTION.derive(sheet.noteIf(section.isI(), METHODS_APART), curve);
        }
    }

    private static void rolled(Sheet sheet, CrossSection section) {
        BucklingCurve curve =
                section.is(Shape.ROLLED_I) ? isDeep(section) ? BucklingCurve.C : BucklingCurve.B : weldedCurve(section);
        boolean ukrainian = sheet.is(ANNEX, Annex.UA);
        sheet.note(METHODS_APART).noteIf(ukrainian, PLATEAU_UA).note(ukrainian ? CURVES_UA : FACTOR_F_EN);
        if (isStocky(sheet, curve, ROLLED_CURVES)) {
            sheet.derive(NONE_BEFORE_F);
        } else {
            sheet.take(ALPHA, curve.alpha(), FACTORS, CURVE)
                    .take(BETA, NationalParameters.of(sheet).beta_LT(), ROLLED, ANNEX)
                    .derive(PHI)
                    .derive(BEFORE_F);
        }
        Segment.deriveKc(sheet);
        sheet.derive(FACTOR_F).derive(MODIFIED);
    }

    private static BucklingCurve weldedCurve(CrossSection section) {
        return section.is(Shape.WELDED_I) && !isDeep(section) ? BucklingCurve.C : BucklingCurve.D;
    }

    private static boolean isStocky(Sheet sheet, BucklingCurve curve, Clause table) {
        CriticalMoment.deriveSlenderness(sheet);
        return sheet.take(CURVE, curve, table, SECTION, H, B)
                .take(PLATEAU, NationalParameters.of(sheet).lambda_LT0(), ROLLED, ANNEX)
                .branch(STOCKY);
    }

    private static void equivalentFlange(Sheet sheet) {
        Segment.deriveKc(sheet);
        SteelMaterial.withLambda1(sheet)
                .derive(FLANGE_RADIUS)
                .derive(FLANGE_SLENDERNESS)
                .take(FLANGE_PLATEAU, NationalParameters.of(sheet).lambda_c0(), FLANGE, ANNEX)
                .noteIf(sheet.is(ANNEX, Annex.EN), LAMBDA_C0_EN)
                .derive(FLANGE_REDUCTION);
    }
}
