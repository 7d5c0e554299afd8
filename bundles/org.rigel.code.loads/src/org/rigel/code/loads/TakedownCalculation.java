package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.EN_1990;
import static org.rigel.code.loads.LoadsClauses.EN_1991_1_1;
import static org.rigel.code.loads.LoadsClauses.GUIDE;
import static org.rigel.code.loads.LoadsClauses.MESSAGES;
import static org.rigel.code.loads.LoadsClauses.note;
import static org.rigel.code.loads.LoadsSymbols.ALTITUDE;
import static org.rigel.code.loads.LoadsSymbols.symbolsOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
import org.rigel.calc.data.DataTable;
import org.rigel.code.loads.model.Layer;
import org.rigel.code.loads.model.LoadsPackage;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Side;
import org.rigel.drawing.View;
import org.rigel.model.Action;
import org.rigel.model.LimitState;

/** From the build-up of a floor or roof to the design load of a member. */
public final class TakedownCalculation extends LoadCalculation {
    private static final Symbols S = symbolsOf(LoadsPackage.Literals.LOAD_TAKEDOWN)
            .with("kN/m3", "gamma_layer")
            .with("mm", "t_layer")
            .with("kN/m2", "g_layer g_total p_610a:p_6.10a p_610b:p_6.10b p_Ed p_char")
            .withSeries("kN/m2", "g_layers")
            .with("kN/m", "w_G w_Q w_S w_Ed w_char")
            .with("kN", "F_G F_Q F_S V_Ed F_Ed F_char")
            .with("kN*m", "M_Ed");

    private static final DataTable WEIGHTS = DataTable.beside(TakedownCalculation.class, "unit-weights.csv");
    private static final Series<Double> G_K = S.series("g_k", Double.class);
    private static final Series<Layer> MATERIALS = S.series("materials", Layer.class);
    private static final Series<Double> THICKNESSES = S.series("thicknesses", Double.class);
    private static final Quantity SNOW = S.quantity("snow");
    private static final Quantity SPAN = S.quantity("span");
    private static final Quantity WIDTH = S.quantity("width");
    private static final Quantity P_ED = S.quantity("p_Ed");
    private static final Quantity W_ED = S.quantity("w_Ed");
    private static final Quantity F_ED = S.quantity("F_Ed");

    private static final Clause SELF_WEIGHT = EN_1991_1_1.clause("5.2");
    private static final Clause COMBINED = EN_1990.clause("6.4.3.2");

    private static final Note PLAIN_LIGHTWEIGHT = note("info.plain-lightweight");
    private static final Note UNIT_WEIGHTS = note("info.unit-weights");
    private static final Note OWN_WEIGHT = note("departure.own-weight");
    private static final Note FURTHER_LOAD = note("info.further-load");

    private static final Formula LAYER = S.formula(SELF_WEIGHT, "g_layer = gamma_layer * t_layer");
    private static final Formula LISTED = S.formula(SELF_WEIGHT, "g_total = sum(g_k)");
    private static final Formula LAYERED = S.formula(SELF_WEIGHT, "g_total = sum(g_layers)");
    private static final Formula BOTH = S.formula(SELF_WEIGHT, "g_total = sum(g_k) + sum(g_layers)");

    // Permanent, imposed and snow.
    private static final List<Formula> PER_METRE =
            statics("w_G = g_total * width + g_line", "w_Q = q_k * width", "w_S = snow * width");
    private static final List<Formula> IN_ALL =
            statics("F_G = w_G * span + F_g", "F_Q = w_Q * span", "F_S = w_S * span");
    private static final List<Formula> SIMPLE_SPAN = statics("M_Ed = w_Ed * span^2 / 8", "V_Ed = w_Ed * span / 2");

    public TakedownCalculation() {
        super(LoadsPackage.Literals.LOAD_TAKEDOWN);
    }

    private static List<Formula> statics(String... formulas) {
        return Stream.of(formulas)
                .map(text -> S.formula(Clause.MECHANICS, text))
                .toList();
    }

    @Override
    void validate(Sheet sheet) {
        if (sheet.has(MATERIALS) || sheet.has(THICKNESSES)) {
            int layers =
                    sheet.requireInputs(MATERIALS, THICKNESSES).get(MATERIALS).size();
            if (sheet.get(THICKNESSES).size() != layers) {
                throw sheet.invalid(THICKNESSES, MESSAGES.text("invalid.thicknesses", layers));
            }
        } else {
            sheet.requireInputs(G_K);
        }
        ImposedLoads.validate(sheet);
    }

    @Override
    public List<Check> checks() {
        return List.of(
                S.check("area-load", COMBINED)
                        .reporting("K_FI g_total q_k p_610a p_610b p_Ed p_char")
                        .by(TakedownCalculation::onArea),
                S.check("member-load", COMBINED)
                        .reporting("w_Ed w_char M_Ed V_Ed F_Ed F_char")
                        .by(TakedownCalculation::onMember));
    }

    private static void onArea(Sheet sheet) {
        weigh(sheet);
        ImposedLoads.takeUnlessGiven(sheet);
        PartialFactors.ofStrength(sheet);
        Effects effects = effects(sheet, List.of(BOTH.target(), ImposedLoads.Q_K, SNOW));
        effects.takePsi();
        effects.takeLargest(S.quantity("p_610a"), Factoring.of610a(sheet));
        effects.takeLargest(S.quantity("p_610b"), Factoring.of610b(sheet));
        combine(effects, P_ED, S.quantity("p_char"));
        sheet.rank(sheet.get(P_ED));
    }

    private static void weigh(Sheet sheet) {
        List<Layer> layers = sheet.get(MATERIALS);
        if (layers.isEmpty()) {
            sheet.derive(LISTED);
            return;
        }
        Quantity weight = S.quantity("gamma_layer");
        List<Double> loads = new ArrayList<>();
        for (int i = 0; i < layers.size(); i++) {
            Layer layer = layers.get(i);
            sheet.take(
                            weight,
                            weight.unit().toBase(WEIGHTS.row(layer).number("weight")),
                            GUIDE.table("3.1"),
                            MESSAGES.text("word.materials." + layer))
                    .set(S.quantity("t_layer"), sheet.get(THICKNESSES).get(i))
                    .derive(LAYER)
                    .noteIf(layer.getLiteral().startsWith("LC"), PLAIN_LIGHTWEIGHT);
            loads.add(sheet.get(LAYER.target()));
        }
        sheet.take(S.series("g_layers", Double.class), loads, SELF_WEIGHT)
                .derive(sheet.has(G_K) ? BOTH : LAYERED)
                .note(UNIT_WEIGHTS);
    }

    private static void onMember(Sheet sheet) {
        combine(derived(sheet, PER_METRE), W_ED, S.quantity("w_char"));
        SIMPLE_SPAN.forEach(sheet::derive);
        combine(derived(sheet, IN_ALL), F_ED, S.quantity("F_char"));
        sheet.noteIf(sheet.acts(S.quantity("g_line")), OWN_WEIGHT)
                .noteIf(sheet.acts(S.quantity("F_g")), FURTHER_LOAD)
                .rank(sheet.get(F_ED));
    }

    private static Effects derived(Sheet sheet, List<Formula> loads) {
        List<Formula> acting = sheet.acts(SNOW) ? loads : loads.subList(0, 2);
        acting.forEach(sheet::derive);
        return effects(sheet, acting.stream().map(Formula::target).toList());
    }

    private static Effects effects(Sheet sheet, List<Quantity> loads) {
        Map<Action, List<Double>> byAction = Map.of(
                Action.PERMANENT, List.of(sheet.get(loads.get(0))),
                Action.IMPOSED, List.of(sheet.get(loads.get(1))),
                Action.SNOW, sheet.acts(SNOW) ? List.of(sheet.get(loads.get(2))) : List.of());
        return new Effects(sheet, byAction, List.of(sheet.get(ImposedLoads.CATEGORY)));
    }

    private static void combine(Effects effects, Quantity design, Quantity characteristic) {
        effects.take(design, effects.largest(LimitState.ULTIMATE));
        effects.take(characteristic, effects.largest(LimitState.CHARACTERISTIC));
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return input == ALTITUDE ? inputs.acts(SNOW) : super.applies(input, inputs);
    }

    @Override
    void draw(Picture picture) {
        drawLayers(picture);
        double span = picture.get(SPAN);
        double width = picture.get(WIDTH);
        View plan = picture.view("sketch.tributary")
                .rect(Fill.TINT, 0, -width / 2, span, width)
                .line(Picture.MEMBER, 0, 0, span, 0);
        picture.dimension(plan, Side.BOTTOM, SPAN, 0);
        picture.dimension(plan, Side.LEFT, WIDTH, -width / 2).label(0.7 * span, width / 4, picture.labelIfKnown(P_ED));
        picture.beam("sketch.member", SPAN).load(0, 0, span, 0, span / 10, span / 10, picture.labelIfKnown(W_ED));
    }

    private static void drawLayers(Picture picture) {
        List<Layer> layers = picture.values().get(MATERIALS);
        List<Double> thicknesses = picture.values().get(THICKNESSES);
        int count = Math.min(layers.size(), thicknesses.size());
        if (count == 0) {
            return;
        }
        View view = picture.view("sketch.build-up");
        double width = 2 * thicknesses.stream().mapToDouble(Double::doubleValue).sum();
        double[] levels = new double[count + 1];
        for (int i = 0; i < count; i++) {
            levels[i + 1] = levels[i] + thicknesses.get(i);
            Fill fill = switch (layers.get(i)) {
                case STEEL -> Fill.STEEL_CUT;
                case SAND, CRUSHED_STONE -> Fill.SOIL;
                case MORTAR -> Fill.STEEL;
                default -> Fill.CONCRETE;
            };
            view.rect(fill, 0, levels[i], width, thicknesses.get(i))
                    .label(
                            0.9 * width,
                            (levels[i] + levels[i + 1]) / 2,
                            picture.text("word.materials." + layers.get(i)));
        }
        view.dimension(Side.LEFT, levels);
    }
}
