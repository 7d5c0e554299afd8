package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.EN_1993_1_1;
import static org.rigel.code.loads.LoadsClauses.MESSAGES;
import static org.rigel.code.loads.LoadsClauses.note;
import static org.rigel.code.loads.LoadsSymbols.symbolsOf;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Series;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.code.loads.model.LoadsPackage;
import org.rigel.drawing.Pen;
import org.rigel.drawing.View;

/** The load with which compressed members lean on their bracing. */
public final class BracingCalculation extends LoadCalculation {
    private static final Symbols S = symbolsOf(LoadsPackage.Literals.LOAD_BRACING)
            .with("", "alpha_m")
            .with("mm", "e_0")
            .with("kN/m", "q_d")
            .with("kN", "N_max N_sum R_eq F_splice F_splice_sum");

    private static final Series<Double> N_C = S.series("N_c", Double.class);
    private static final Quantity M_BEAM = S.quantity("M_beam");
    private static final Quantity MEMBERS = S.quantity("m");
    private static final Quantity SPAN = S.quantity("span");

    private static final Clause BRACING = EN_1993_1_1.clause("5.3.3");
    private static final Clause SPLICES = EN_1993_1_1.clause("5.3.3(4)");

    private static final Note RIGID_BRACING = note("info.rigid-bracing");

    private static final Formula FOR_MEMBERS = S.formula(BRACING, "alpha_m = sqrt(0.5 * (1 + 1 / m))");
    private static final Formula BOW = S.formula(BRACING, "5.12", "e_0 = alpha_m * span / 500");
    private static final Formula IN_FLANGE = S.formula(BRACING, "5.14", "N_max = M_beam / h_beam");
    private static final Formula LARGEST = S.formula(BRACING, "N_max = greatest(N_c)");
    private static final Formula ALL_ALIKE = S.formula(BRACING, "N_sum = m * N_max");
    private static final Formula SUMMED = S.formula(BRACING, "N_sum = sum(N_c)");
    private static final Formula LOAD = S.formula(BRACING, "5.13", "q_d = 8 * N_sum * (e_0 + delta_q) / span^2");
    private static final Formula ENDS = S.formula(Clause.MECHANICS, "R_eq = q_d * span / 2");
    private static final Formula SPLICE =
            S.formula(SPLICES, "F_splice = alpha_m * N_max / 100").noting(note("info.splice-forces"));
    private static final Formula ALL_SPLICES = S.formula(SPLICES, "F_splice_sum = alpha_m * N_sum / 100");

    public BracingCalculation() {
        super(LoadsPackage.Literals.LOAD_BRACING);
    }

    @Override
    void validate(Sheet sheet) {
        if (sheet.has(N_C) == sheet.has(M_BEAM)) {
            throw sheet.invalid(N_C, MESSAGES.text("invalid.force-or-moment"));
        }
        int forces = sheet.get(N_C).size();
        if (forces > 1 && forces != sheet.count(MEMBERS)) {
            throw sheet.invalid(N_C, MESSAGES.text("invalid.forces", sheet.count(MEMBERS)));
        }
    }

    @Override
    public List<Check> checks() {
        return List.of(S.check("bracing-imperfection", BRACING)
                .reporting("alpha_m e_0 N_sum q_d R_eq F_splice F_splice_sum")
                .by(BracingCalculation::stabilise));
    }

    private static void stabilise(Sheet sheet) {
        sheet.derive(FOR_MEMBERS)
                .derive(BOW)
                .derive(sheet.has(M_BEAM) ? IN_FLANGE : LARGEST)
                .derive(sheet.get(N_C).size() > 1 ? SUMMED : ALL_ALIKE)
                .derive(LOAD)
                .derive(ENDS)
                .derive(SPLICE)
                .derive(ALL_SPLICES)
                .noteIf(!sheet.acts(S.quantity("delta_q")), RIGID_BRACING)
                .rank(sheet.get(LOAD.target()));
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return switch (input.name()) {
            case "N_c" -> !inputs.has(M_BEAM);
            case "M_beam", "h_beam" -> !inputs.has(N_C);
            default -> true;
        };
    }

    @Override
    void draw(Picture picture) {
        double span = picture.get(SPAN);
        int panels = 6;
        double depth = span / panels;
        View view = picture.beam("sketch.bracing", SPAN).line(Pen.OUTLINE, 0, 0, 0, depth, span, depth);
        for (int i = 1; i <= panels; i++) {
            view.line(Pen.THIN, (i - 1) * depth, i % 2 * depth, i * depth, (i - 1) % 2 * depth)
                    .line(Pen.OUTLINE, i * depth, 0, i * depth, depth);
        }
        double level = 2.6 * depth;
        double bow = 0.4 * depth;
        view.line(Pen.HIDDEN, 0, level, span, level)
                .line(Picture.MEMBER, Picture.bow(span, level, -bow))
                .force(0, level, 0, "")
                .force(span, level, 180, "")
                .load(0, depth, span, depth, bow, bow, picture.label(LOAD.target()))
                .label(span / 2, level - bow, picture.label(BOW.target()))
                .label(0, level, picture.label(SUMMED.target()) + "; " + picture.label(MEMBERS));
    }
}
