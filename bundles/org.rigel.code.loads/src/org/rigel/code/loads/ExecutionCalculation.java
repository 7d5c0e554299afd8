package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.EN_1990;
import static org.rigel.code.loads.LoadsClauses.EN_1991_1_6;
import static org.rigel.code.loads.LoadsClauses.GUIDE;
import static org.rigel.code.loads.LoadsClauses.note;
import static org.rigel.code.loads.LoadsSymbols.SITUATION;
import static org.rigel.code.loads.LoadsSymbols.isUkrainian;
import static org.rigel.code.loads.LoadsSymbols.symbolsOf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.code.loads.model.LoadsPackage;
import org.rigel.code.loads.model.Situation;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.View;

/** A deck or a beam, simply supported, under wet concrete. */
public final class ExecutionCalculation extends LoadCalculation {
    private static final Symbols S = symbolsOf(LoadsPackage.Literals.LOAD_EXECUTION)
            .with(PartialFactors.S)
            .with("mm", "t_ponding")
            .with("m", "c")
            .with("kN/m2", "q_1a q_1b q_1c")
            .with("kN/m", "w_G w_Ed w_patch_char w_patch_Ed w_deflection w_char")
            .with("kN", "V_Ed")
            .with("kN*m", "M_Ed");

    private static final Quantity SPAN = S.quantity("span");
    private static final Quantity H_SLAB = S.quantity("h_slab");
    private static final Quantity T_CONCRETE = S.quantity("t_concrete");

    private static final Clause CASTING = EN_1991_1_6.clause("4.11");
    private static final Clause UKRAINIAN = GUIDE.clause("3.8");
    private static final Clause COMBINED = EN_1990.clause("6.4.3.2").equation("6.10");

    private static final Note NO_DEFLECTION = note("unchecked.ponding");

    private static final Formula SOLID = S.formula(Clause.INPUT, "h_slab = t_concrete");
    private static final Condition FITS = S.condition(Clause.INPUT, "h_slab >= t_concrete");
    private static final Condition PONDS = S.condition(UKRAINIAN, "delta_deck > h_slab / 10");
    private static final Formula PONDING =
            S.formula(UKRAINIAN, "t_ponding = 0.7 * delta_deck").noting(note("unconfirmed.ponding"));
    private static final Formula NO_PONDING = S.formula(UKRAINIAN, "t_ponding = 0");
    private static final Formula CONCRETE = S.formula(CASTING, "q_1c = gamma_wet * (t_concrete + t_ponding)");
    private static final Formula EVERYWHERE = S.formula(CASTING, "q_1b = 0.75[kN/m2]");
    private static final Formula UA_PATCH =
            S.formula(UKRAINIAN, "q_1a = max(0.75[kN/m2], 0.1 * q_1c)").noting(note("departure.working-area"));
    private static final Formula EN_PATCH = S.formula(
                    CASTING, "q_1a = clamp(0.1 * q_1c, 0.75[kN/m2], 1.5[kN/m2]) - q_1b")
            .noting(note("unconfirmed.working-area"));
    private static final Formula PERMANENT = S.formula(Clause.MECHANICS, "w_G = sum(g_k) * width + g_line");
    private static final Formula UNIFORM =
            S.formula(COMBINED, "w_Ed = K_FI * (gamma_G_sup * w_G + gamma_Q * (q_1b + q_1c) * width)");
    private static final Formula PATCH_LENGTH = S.formula(CASTING, "c = min(3[m], span)");
    private static final Formula PATCH = S.formula(CASTING, "w_patch_char = q_1a * min(3[m], width)");
    private static final Formula DESIGN_PATCH = S.formula(COMBINED, "w_patch_Ed = gamma_Q * K_FI * w_patch_char");
    private static final Formula MOMENT =
            S.formula(Clause.MECHANICS, "M_Ed = w_Ed * span^2 / 8 + w_patch_Ed * c * (2 * span - c) / 8");
    private static final Formula SHEAR =
            S.formula(Clause.MECHANICS, "V_Ed = w_Ed * span / 2 + w_patch_Ed * c * (1 - c / (2 * span))");
    private static final Formula FOR_DEFLECTION = S.formula(UKRAINIAN, "w_deflection = w_G + q_1c * width");
    private static final Formula CHARACTERISTIC =
            S.formula(UKRAINIAN, "w_char = w_deflection + q_1b * width").noting(note("info.construction-service"));

    public ExecutionCalculation() {
        super(LoadsPackage.Literals.LOAD_EXECUTION);
    }

    @Override
    void validate(Sheet sheet) {
        sheet.set(SITUATION, Situation.TRANSIENT).deriveUnlessGiven(SOLID).requireInput(H_SLAB, FITS);
    }

    @Override
    public List<Check> checks() {
        return List.of(S.check("concreting", CASTING)
                .reporting("K_FI t_ponding q_1c q_1b q_1a w_Ed w_patch_char w_patch_Ed M_Ed V_Ed w_deflection w_char")
                .by(ExecutionCalculation::concreting));
    }

    private static void concreting(Sheet sheet) {
        Reliability.take(sheet);
        PartialFactors.take(sheet, PartialFactors.SET_B, "gamma_G_sup", "gamma_Q");
        sheet.derive(sheet.branch(PONDS) ? PONDING : NO_PONDING)
                .derive(CONCRETE)
                .derive(EVERYWHERE)
                .derive(isUkrainian(sheet) ? UA_PATCH : EN_PATCH)
                .derive(PERMANENT)
                .derive(UNIFORM)
                .derive(PATCH_LENGTH)
                .derive(PATCH)
                .derive(DESIGN_PATCH)
                .derive(MOMENT)
                .derive(SHEAR)
                .derive(FOR_DEFLECTION)
                .derive(CHARACTERISTIC)
                .noteIf(!sheet.given(S.quantity("delta_deck")), NO_DEFLECTION)
                .rank(sheet.get(MOMENT.target()));
    }

    /** The ribs are no input: they are drawn as deep as gives the mean thickness. */
    private static void drawSlab(Picture picture) {
        double t = picture.get(T_CONCRETE);
        double depth = picture.values().get(H_SLAB, t);
        double rib = Math.max(0, Math.min(2 * (depth - t), 0.9 * depth));
        double pitch = 1.4 * depth;
        double[] deck = IntStream.range(0, 2)
                .mapToDouble(wave -> wave * pitch)
                .flatMap(x -> DoubleStream.of(
                        x,
                        0,
                        x + 0.2 * pitch,
                        0,
                        x + 0.3 * pitch,
                        rib,
                        x + 0.7 * pitch,
                        rib,
                        x + 0.8 * pitch,
                        0,
                        x + pitch,
                        0))
                .toArray();
        picture.view("sketch.slab")
                .polygon(
                        Fill.CONCRETE,
                        DoubleStream.concat(Arrays.stream(deck), DoubleStream.of(2 * pitch, depth, 0, depth))
                                .toArray())
                .line(Picture.MEMBER, deck)
                .line(Pen.HIDDEN, 0, depth - t, 2 * pitch, depth - t)
                .dimension(Side.LEFT, "t_concrete", depth - t, depth)
                .dimension(Side.RIGHT, "h_slab", 0, depth);
    }

    @Override
    void draw(Picture picture) {
        drawSlab(picture);
        double span = picture.get(SPAN);
        View view = picture.beam("sketch.member", SPAN);
        double uniform = span / 7;
        double patch = uniform * picture.get(DESIGN_PATCH.target()) / picture.get(UNIFORM.target());
        double start = (span - picture.get(PATCH_LENGTH.target())) / 2;
        view.load(0, 0, span, 0, uniform, uniform, "").label(span / 10, uniform / 2, picture.label(UNIFORM.target()));
        if (patch > 0) {
            view.load(start, uniform, span - start, uniform, patch, patch, picture.label(DESIGN_PATCH.target()));
            picture.dimension(view, Side.BOTTOM, PATCH_LENGTH.target(), start);
        }
    }
}
