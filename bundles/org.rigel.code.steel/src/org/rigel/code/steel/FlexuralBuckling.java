package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelClauses.MESSAGES;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CANTILEVER;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.END_CONNECTION;
import static org.rigel.code.steel.SteelSymbols.GRADE;
import static org.rigel.code.steel.SteelSymbols.L;
import static org.rigel.code.steel.SteelSymbols.LZ;
import static org.rigel.code.steel.SteelSymbols.NC_ED;
import static org.rigel.code.steel.SteelSymbols.N_BOLTS;
import static org.rigel.code.steel.SteelSymbols.ROLE;
import static org.rigel.code.steel.SteelSymbols.SECTION;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.code.steel.model.EndConnection;
import org.rigel.code.steel.model.Role;
import org.rigel.model.Arrangement;
import org.rigel.sections.Profile;
import org.rigel.sections.Shape;
import org.rigel.sections.Size;
import org.rigel.steel.BucklingCurve;
import org.rigel.steel.BucklingReduction;

/** Flexural buckling about each axis (6.3.1, annex BB.1), and the spacing of the packs of a pair (6.4.4). */
final class FlexuralBuckling {
    private static final Symbols S =
            SYMBOLS.with("", "k_y k_z lambda_v lambda_0 chi_y chi_z chi_v").with("mm", "i_min pack_max");
    private static final Clause BUCKLING = EN_1993_1_1.clause("6.3.1");
    private static final Clause RESISTANCE = EN_1993_1_1.clause("6.3.1.1");
    private static final Clause SLENDERNESS = EN_1993_1_1.clause("6.3.1.3");
    private static final Clause LENGTHS = EN_1993_1_1.annex("BB.1");
    private static final Clause ECCENTRIC = EN_1993_1_1.annex("BB.1.2");
    private static final Clause CURVES = EN_1993_1_1.table("6.2");
    private static final Clause PACKS = EN_1993_1_1.table("6.9");
    private static final Note ONE_BOLT = note("reason.one-bolt");
    private static final Note NO_PACKS = note("unchecked.packs");

    static final Word<Boolean> SWAY_Y = S.flag("sway_y");
    static final Word<Boolean> SWAY_Z = S.flag("sway_z");
    private static final Quantity K_Y = S.quantity("k_y");
    private static final Quantity K_Z = S.quantity("k_z");
    private static final Quantity I_MIN = S.quantity("i_min");
    private static final Quantity PACK_SPACING = S.quantity("pack_spacing");

    private static final Formula RESTRAINTS = S.formula(Clause.INPUT, "Lz = L");
    private static final Axis Y = Axis.of("y", "k_y * L", "0.5");
    private static final Axis Z = Axis.of("z", "k_z * Lz", "0.5");
    private static final Axis V = Axis.of("v", "max(Lcr_y, Lcr_z)", "0.35");

    private static final Formula BACK_TO_BACK = S.formula(PACKS, "pack_max = 15 * i_min");
    private static final Formula STAR = S.formula(PACKS, "pack_max = 70 * i_min");
    private static final Limit PACKED = S.limit(PACKS, "pack_spacing <= pack_max");

    static final Check ABOUT_Y = Y.check().when(FlexuralBuckling::runs).by(FlexuralBuckling::aboutY);
    static final Check ABOUT_Z = Z.check()
            .when(sheet ->
                    runs(sheet) || sheet.acts(NC_ED) && sheet.get(CROSS_SECTION).is(Shape.CHANNEL))
            .by(FlexuralBuckling::aboutZ);
    static final Check ABOUT_V = V.check()
            .when(sheet -> sheet.acts(NC_ED) && sheet.get(CROSS_SECTION).bucklesAboutV())
            .by(FlexuralBuckling::aboutV);
    static final Check PACKING = S.check("packing-spacing", EN_1993_1_1.clause("6.4.4"))
            .reporting("pack_max")
            .when(sheet -> sheet.acts(NC_ED) && sheet.get(CROSS_SECTION).isPair())
            .by(FlexuralBuckling::packing);

    private record Axis(
            String name,
            Formula length,
            Formula critical,
            Formula slenderness,
            Formula nominal,
            Formula effective,
            Formula atLeastNominal,
            Word<BucklingCurve> curve,
            BucklingReduction reduction,
            Formula resistance,
            Limit verdict) {
        static Axis of(String name, String length, String offset) {
            UnaryOperator<String> named = text -> text.replace("#", name);
            return new Axis(
                    name,
                    S.formula(LENGTHS, named.apply("Lcr_# = " + length)),
                    S.formula(Clause.MECHANICS, named.apply("Ncr_# = pi^2 * E * I# / Lcr_#^2")),
                    S.formula(SLENDERNESS, "6.50", named.apply("lambda_# = sqrt(Ac * fy / Ncr_#)")),
                    S.formula(SLENDERNESS, "6.50", named.apply("lambda_0 = sqrt(Ac * fy / Ncr_#)")),
                    S.formula(ECCENTRIC, named.apply("lambda_# = " + offset + " + 0.7 * lambda_0")),
                    S.formula(ECCENTRIC, named.apply("lambda_# = max(" + offset + " + 0.7 * lambda_0, lambda_0)")),
                    S.word("curve_" + name, BucklingCurve.class),
                    new BucklingReduction(S, "lambda_" + name, "chi_" + name),
                    S.formula(RESISTANCE, "6.47", named.apply("Nb_#_Rd = chi_# * Ac * fy / gamma_M1")),
                    S.limit(RESISTANCE, "6.46", named.apply("N_Ed <= Nb_#_Rd")));
        }

        Check.Builder check() {
            return S.check("flexural-buckling-" + name, BUCKLING)
                    .reporting("Lcr_# Ncr_# lambda_# curve_# chi_# Nb_#_Rd".replace("#", name));
        }
    }

    private FlexuralBuckling() {}

    static void validate(Sheet sheet) {
        if (sheet.is(ROLE, Role.WEB_WELDED_HOLLOW)
                && !sheet.get(CROSS_SECTION).shape().isHollow()) {
            throw sheet.invalid(ROLE, MESSAGES.text("invalid.role"));
        }
        requireSwayLength(sheet, SWAY_Y, Y);
        requireSwayLength(sheet, SWAY_Z, Z);
    }

    private static void requireSwayLength(Sheet sheet, Word<Boolean> sway, Axis axis) {
        if (sheet.acts(NC_ED) && sheet.is(sway) && !sheet.has(axis.length().target())) {
            throw sheet.invalid(axis.length().target(), MESSAGES.text("invalid.sway-length"));
        }
    }

    /** Whether the member is compressed, and its ends are such that the rules hold. */
    static boolean runs(Values values) {
        return values.acts(NC_ED)
                && !(isEccentric(values)
                        && values.is(END_CONNECTION, EndConnection.BOLTED)
                        && values.count(N_BOLTS) == 1);
    }

    /** Whether it is a single angle that is fixed by one leg, or a single channel by its web. */
    static boolean isEccentric(Values values) {
        return !values.get(CROSS_SECTION).isPair() && !values.is(END_CONNECTION, EndConnection.CONCENTRIC);
    }

    static Sheet withLz(Sheet sheet) {
        return sheet.has(LZ) ? sheet : sheet.derive(RESTRAINTS);
    }

    private static void aboutY(Sheet sheet) {
        sheet.requireInputs(L);
        if (!sheet.given(Y.length().target())) {
            sheet.take(K_Y, lengthFactor(sheet, true), LENGTHS, ROLE, CANTILEVER);
        }
        verify(sheet, Y);
    }

    private static void aboutZ(Sheet sheet) {
        if (runs(sheet) && !withLz(sheet).given(Z.length().target())) {
            sheet.take(K_Z, lengthFactor(sheet, false), LENGTHS, ROLE, CANTILEVER);
        }
        verify(sheet, Z);
    }

    private static void aboutV(Sheet sheet) {
        verify(sheet, V);
    }

    /** Buckling about y is taken as in the plane of the truss. */
    private static double lengthFactor(Values values, boolean inPlane) {
        Shape shape = values.get(CROSS_SECTION).shape();
        if (values.is(CANTILEVER)) {
            return 2;
        }
        return switch (values.get(ROLE)) {
            case MEMBER -> 1;
            case CHORD -> shape.isHollow() || shape.isI() && inPlane ? 0.9 : 1;
            case WEB -> inPlane && !shape.isHollow() && shape != Shape.ANGLE && values.get(N_BOLTS, 0) != 1 ? 0.9 : 1;
            case WEB_WELDED_HOLLOW -> 0.75;
        };
    }

    private static void verify(Sheet sheet, Axis axis) {
        if (!runs(sheet)) {
            sheet.notCovered(ONE_BOLT);
            return;
        }
        CrossSection section = sheet.get(CROSS_SECTION);
        sheet.deriveUnlessGiven(axis.length()).derive(axis.critical());
        if (isEccentric(sheet) && (section.is(Shape.ANGLE) || axis == Z)) {
            // The effective slenderness includes end fixity, which a cantilever lacks and a given length has counted.
            boolean fixed = section.is(Shape.ANGLE)
                    && !sheet.is(CANTILEVER)
                    && Stream.of(Y, Z, V)
                            .noneMatch(any -> sheet.given(any.length().target()));
            sheet.derive(axis.nominal()).derive(fixed ? axis.effective() : axis.atLeastNominal());
        } else {
            sheet.derive(axis.slenderness());
        }
        BucklingCurve curve = curve(sheet, section, axis == Y);
        axis.reduction().derive(sheet.take(axis.curve(), curve, CURVES, SECTION, GRADE), curve);
        sheet.derive(axis.resistance()).verify(axis.verdict());
    }

    static BucklingCurve curve(Values values, CrossSection section, boolean major) {
        boolean s460 = SteelMaterial.STRENGTHS
                .grade(values)
                .filter(grade -> grade.isEuropean() && grade.number() == 460)
                .isPresent();
        return switch (section.shape()) {
            case ROLLED_I -> rolledCurve(section.part(), major, s460);
            case WELDED_I ->
                section.part().size(Size.TF) <= 40
                        ? either(major, BucklingCurve.B, BucklingCurve.C)
                        : either(major, BucklingCurve.C, BucklingCurve.D);
            case RECT_HOLLOW, ROUND_HOLLOW ->
                section.part().hotFinished() ? either(s460, BucklingCurve.A0, BucklingCurve.A) : BucklingCurve.C;
            case ANGLE -> BucklingCurve.B;
            case CHANNEL, TEE, PLATE -> BucklingCurve.C;
        };
    }

    private static BucklingCurve rolledCurve(Profile part, boolean major, boolean s460) {
        if (part.size(Size.TF) > 100) {
            return either(s460, BucklingCurve.C, BucklingCurve.D);
        }
        if (part.size(Size.H) / part.size(Size.B) > 1.2 && part.size(Size.TF) <= 40) {
            return s460 ? BucklingCurve.A0 : either(major, BucklingCurve.A, BucklingCurve.B);
        }
        return s460 ? BucklingCurve.A : either(major, BucklingCurve.B, BucklingCurve.C);
    }

    private static BucklingCurve either(boolean first, BucklingCurve one, BucklingCurve other) {
        return first ? one : other;
    }

    private static void packing(Sheet sheet) {
        CrossSection section = sheet.get(CROSS_SECTION);
        sheet.take(I_MIN, section.properties().i_min(), Clause.MECHANICS)
                .derive(section.arrangement() == Arrangement.STAR ? STAR : BACK_TO_BACK);
        if (sheet.has(PACK_SPACING)) {
            sheet.verify(PACKED);
        } else {
            sheet.note(NO_PACKS.with(PACK_SPACING.unit().amount(sheet.get(STAR.target()))));
        }
    }
}
