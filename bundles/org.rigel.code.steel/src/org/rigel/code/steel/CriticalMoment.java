package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelClauses.GUIDE;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CANTILEVER;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.DESTABILISING;
import static org.rigel.code.steel.SteelSymbols.MCR;
import static org.rigel.code.steel.SteelSymbols.ZG;

import java.util.Optional;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.code.steel.model.LtbSlenderness;
import org.rigel.sections.Shape;

/** The elastic critical moment of a segment, and its slenderness. */
final class CriticalMoment {
    static final Symbols S =
            Segment.S.with("m", "Le").with("kN", "Nz").with("mm", "iz").with("", "V_LT:V lambda_LT");

    private static final Clause SLENDERNESS = EN_1993_1_1.clause("6.3.2.2");
    private static final Clause EXACT = GUIDE.clause("6.3.2.3");
    private static final Note TEE_LIKE = note("reason.ltb-tee");
    private static final Note BRACED_CANTILEVER = note("reason.ltb-braced-cantilever");
    private static final Note MIXED = note("reason.ltb-destabilising");
    private static final Note MIXED_DEPARTURE = note("departure.destabilising");
    private static final Note SIMPLIFIED_SHAPE = note("reason.ltb-simplified");
    private static final Note LOAD_HEIGHT = note("reason.ltb-load-height");

    private static final Word<LtbSlenderness> METHOD = S.word("ltb_slenderness", LtbSlenderness.class);

    private static final Formula LENGTH = S.formula(GUIDE.annex("D"), "Le = k_LT * L_LT");
    private static final Formula EULER = S.formula(Clause.MECHANICS, "Nz = pi^2 * E * Iz / Le^2");
    private static final Formula AT_SHEAR_CENTRE =
            S.formula(EXACT, "Mcr = C1 * Nz / D_LT^2 * sqrt(Iw / Iz + G * It / Nz)");
    private static final Formula ABOVE_SHEAR_CENTRE = S.formula(
                    Clause.MECHANICS, "Mcr = C1 * Nz * (sqrt(Iw / Iz + G * It / Nz + (C2 * zg)^2) - C2 * zg)")
            .noting(note("extension.load-height"));
    private static final Formula FROM_MCR = S.formula(SLENDERNESS, "lambda_LT = sqrt(Wy * fy / Mcr)");

    private static final Formula RADIUS = S.formula(Clause.MECHANICS, "iz = sqrt(Iz / A)");
    private static final Formula V_SAFE = S.formula(EXACT, "V_LT = 1");
    private static final Formula V_EXACT =
            S.formula(EXACT, "V_LT = 1 / (1 + (Le / iz * tf / h)^2 / 20)^0.25").noting(note("unconfirmed.factor-v"));
    private static final Formula SIMPLIFIED =
            S.formula(EXACT, "lambda_LT = 0.9 * V_LT * D_LT * Le / (iz * lambda_1) * sqrt(Wy / (Wpl_y * C1))");
    private static final Formula EQUIVALENT = S.formula(SLENDERNESS, "Mcr = Wy * fy / lambda_LT^2");

    private CriticalMoment() {}

    /** Why the tables give no critical moment for this segment. A given one always serves. */
    static Optional<Note> refusal(Sheet sheet) {
        if (sheet.given(MCR)) {
            return Optional.empty();
        }
        CrossSection section = sheet.get(CROSS_SECTION);
        MomentDiagram diagram = Segment.diagram(sheet);
        boolean simplified = !sheet.is(METHOD, LtbSlenderness.MCR);
        if (section.isTeeLike()) {
            return Optional.of(TEE_LIKE);
        }
        if (sheet.is(CANTILEVER) && Segment.isShorterThanMember(sheet)) {
            return Optional.of(BRACED_CANTILEVER);
        }
        if (sheet.is(DESTABILISING) && diagram.isMixed()) {
            sheet.note(MIXED_DEPARTURE);
            return Optional.of(MIXED);
        }
        if (simplified && !section.isI() && !section.is(Shape.CHANNEL)) {
            return Optional.of(SIMPLIFIED_SHAPE);
        }
        boolean noC2 = !sheet.has(Segment.C2) && !diagram.isTabulatedLoad();
        return sheet.acts(ZG) && (sheet.is(CANTILEVER) || simplified || noC2)
                ? Optional.of(LOAD_HEIGHT)
                : Optional.empty();
    }

    static void deriveSlenderness(Sheet sheet) {
        if (sheet.keepsGiven(MCR)) {
            sheet.derive(FROM_MCR);
            return;
        }
        Segment.deriveC1(sheet);
        Segment.deriveRestraint(sheet);
        sheet.derive(LENGTH);
        if (!sheet.is(METHOD, LtbSlenderness.MCR)) {
            SteelMaterial.withLambda1(sheet)
                    .derive(RADIUS)
                    .derive(sheet.is(METHOD, LtbSlenderness.SIMPLIFIED) ? V_SAFE : V_EXACT)
                    .derive(SIMPLIFIED)
                    .derive(EQUIVALENT);
        } else if (sheet.acts(ZG)) {
            Segment.deriveC2(sheet);
            sheet.derive(EULER).derive(ABOVE_SHEAR_CENTRE).derive(FROM_MCR);
        } else {
            sheet.derive(EULER).derive(AT_SHEAR_CENTRE).derive(FROM_MCR);
        }
    }
}
