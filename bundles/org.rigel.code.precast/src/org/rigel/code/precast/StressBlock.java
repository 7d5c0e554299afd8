package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastSymbols.ALPHA;
import static org.rigel.code.precast.PrecastSymbols.GAMMA_C2;
import static org.rigel.code.precast.PrecastSymbols.SIGMA_SCU;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The bending resistance of one section by the guide's rectangular stress block. */
final class StressBlock {
    private static final Symbols S = SYMBOLS.with("mm", "xu t_c");
    private static final Clause BLOCK = GUIDE.clause("2.5.1, 3.5.1");
    private static final Formula OMEGA = S.formula(BLOCK, "omega = alpha - 0.008 * fc[MPa]");
    private static final Note MISPRINT = note("departure.limiting-depth");
    private static final Note SHORT_TERM = note("unconfirmed.sigma-scu");

    private final Formula limitingDepth;
    private final Formula inRectangle;
    private final Formula inFlange;
    private final Condition flangeHolds;
    private final Formula inWeb;
    private final Formula usedDepth;
    private final Formula overhangDepth;
    private final Formula ofRectangle;
    private final Formula ofTee;

    /** The arguments name the section's symbols; {@code x} and {@code xi_R} take the suffix. */
    StressBlock(Symbols own, String suffix, String fy, String As, String b, String d, String fc, String M_Rd) {
        Map<String, String> names = Map.of(
                "x", "x" + suffix, "xi_R", "xi_R" + suffix, "fy", fy, "As", As, "b", b, "d", d, "fc", fc, "M_Rd", M_Rd);
        Symbols symbols = S.with(own);
        UnaryOperator<String> named = text -> Pattern.compile("\\w+")
                .matcher(text)
                .replaceAll(word -> names.getOrDefault(word.group(), word.group()));
        Function<String, Formula> formula = text -> symbols.formula(BLOCK, named.apply(text));
        limitingDepth = formula.apply("xi_R = omega / (1 + fy / sigma_scu * (1 - omega / 1.1))")
                .noting(MISPRINT);
        inRectangle = formula.apply("x = fy * As / (fc * b)");
        inFlange = formula.apply("x = fy * As / (fc * bf)");
        flangeHolds = symbols.condition(BLOCK, named.apply("fy * As <= fc * bf * hf"));
        inWeb = formula.apply("x = (fy * As - fc * (bf - b) * hf) / (fc * b)");
        usedDepth = formula.apply("xu = min(x, xi_R * d)");
        overhangDepth = formula.apply("t_c = min(xu, hf)");
        ofRectangle = formula.apply("M_Rd = fc * b * xu * (d - xu / 2)");
        ofTee = formula.apply("M_Rd = fc * (b * xu * (d - xu / 2) + (bf - b) * t_c * (d - t_c / 2))");
    }

    /** Derives what the concrete gives to every section of a member. */
    static void prepare(Sheet sheet) {
        boolean longTerm = sheet.get(GAMMA_C2) < 1;
        Materials.takeOfKind(sheet, BLOCK, ALPHA)
                .derive(OMEGA)
                .take(SIGMA_SCU, longTerm ? 500 : 400, BLOCK, GAMMA_C2)
                .noteIf(!longTerm, SHORT_TERM);
    }

    Sheet rectangle(Sheet sheet) {
        return sheet.derive(inRectangle).derive(limitingDepth).derive(usedDepth).derive(ofRectangle);
    }

    Sheet tee(Sheet sheet) {
        return sheet.derive(sheet.branch(flangeHolds) ? inFlange : inWeb)
                .derive(limitingDepth)
                .derive(usedDepth)
                .derive(overhangDepth)
                .derive(ofTee);
    }
}
