package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.EN_1994_1_1;

import java.util.List;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The plastic stresses of the steel section beside one force in the slab, and the moment that both resist. */
final class StressBlocks {
    private static final Clause PLASTIC = EN_1994_1_1.clause("6.2.1.2");

    /** One of the section's five rectangles, with the formulas that hold when the neutral axis lies in it. */
    private record Layer(Condition reached, Formula depth, Formula centroid) {}

    final Symbols symbols;
    private final String index;
    private final Formula area;
    private final List<Layer> layers;
    private final Formula moment;

    /**
     * @param index ends the names of the compressed steel's area, depth and centroid; # stands for it in the formulas
     * @param force the name of the force in the slab, or nothing for the steel alone
     */
    StressBlocks(Symbols known, String index, String force, String momentName) {
        this.index = index;
        symbols = known.with("mm2", "A_k_" + index).with("mm", "z_" + index + " y_k_" + index);
        boolean bare = force.isEmpty();
        area = formula(bare ? "A_k_# = A_a / 2" : "A_k_# = (N_pl_a - " + force + ") / (2 * fyd)");
        String slab = bare ? "" : force + " * (h_top - " + force + " / (2 * p_c) + y_a) + ";
        moment = formula(momentName + " = " + slab + "2 * fyd * A_k_# * (y_a - y_k_#)");
        layers = List.of(
                layer("b_f * t_f", "A_k_# / b_f", "z_# / 2"),
                layer(
                        "b_f * t_f + w_r * r",
                        "t_f + (A_k_# - b_f * t_f) / w_r",
                        "(b_f * t_f^2 + w_r * (z_#^2 - t_f^2)) / (2 * A_k_#)"),
                layer(
                        "b_f * t_f + w_r * r + t_w * c_w",
                        "t_f + r + (A_k_# - b_f * t_f - w_r * r) / t_w",
                        "(b_f * t_f^2 + w_r * r * (2 * t_f + r) + t_w * (z_#^2 - (t_f + r)^2)) / (2 * A_k_#)"),
                layer(
                        "A_a - b_fb * t_fb",
                        "h - t_fb - (A_a - A_k_# - b_fb * t_fb) / w_r",
                        "(A_a * y_a - b_fb * t_fb * (h - t_fb / 2) - w_r * ((h - t_fb)^2 - z_#^2) / 2) / A_k_#"),
                layer("A_a", "h - (A_a - A_k_#) / b_fb", "(A_a * y_a - (A_a - A_k_#) * (h + z_#) / 2) / A_k_#"));
    }

    /** Finds how deep the steel is compressed. */
    void deriveDepth(Sheet sheet) {
        Layer layer = layerOf(sheet.derive(area));
        sheet.branch(layer.reached());
        sheet.derive(layer.depth());
    }

    /** Follows {@link #deriveDepth}. */
    void deriveMoment(Sheet sheet) {
        sheet.derive(layerOf(sheet).centroid()).derive(moment);
    }

    void derive(Sheet sheet) {
        deriveDepth(sheet);
        deriveMoment(sheet);
    }

    private Layer layerOf(Sheet sheet) {
        return layers.stream()
                .filter(layer -> sheet.holds(layer.reached()))
                .findFirst()
                .orElseThrow();
    }

    private Layer layer(String areaDownToIt, String depth, String centroid) {
        return new Layer(
                symbols.condition(Clause.MECHANICS, "A_k_" + index + " <= " + areaDownToIt),
                formula("z_# = " + depth),
                formula("y_k_# = " + centroid));
    }

    private Formula formula(String text) {
        return symbols.formula(PLASTIC, text.replace("#", index));
    }
}
