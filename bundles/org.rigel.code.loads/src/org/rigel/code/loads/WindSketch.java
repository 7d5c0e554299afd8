package org.rigel.code.loads;

import java.util.List;
import java.util.Map;
import org.rigel.calc.Quantity;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.code.loads.model.Direction;
import org.rigel.code.loads.model.WindRoof;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Side;
import org.rigel.drawing.View;

/** The zones of the side wall and of the roof, with their external coefficients. The wind blows from the left. */
final class WindSketch {
    private static final Symbols S = WindZones.S;
    private static final Quantity B = S.quantity("b");
    private static final Quantity D = S.quantity("d");
    private static final Quantity E = S.quantity("e");

    private static final Map<String, Fill> FILLS = Map.of(
            "A", Fill.STEEL_CUT, "F", Fill.STEEL_CUT, "B", Fill.TINT, "G", Fill.TINT, "J", Fill.TINT, "H", Fill.STEEL);

    private final Picture picture;
    private final Values values;
    private final double h;
    private final double b;
    private final double d;

    /** Whether the side wall is a gable. */
    private final boolean gable;

    WindSketch(Picture picture) {
        this.picture = picture;
        values = picture.values();
        h = values.get(WindCalculation.H);
        b = values.get(B);
        d = values.get(D);
        gable = values.is(WindCalculation.ROOF, WindRoof.DUOPITCH)
                && values.is(WindCalculation.THETA, Direction.ACROSS);
    }

    void draw() {
        drawWall();
        drawPlan();
    }

    private void drawWall() {
        View view = picture.view("sketch.side-wall");
        wall(view, Fill.NONE, 0, d);
        if (values.acts(WindCalculation.H_P)) {
            view.rect(Fill.NONE, 0, h, d, values.get(WindCalculation.H_P));
            picture.dimension(view, Side.RIGHT, WindCalculation.H_P, h);
        }
        picture.dimension(view, Side.RIGHT, WindCalculation.H, 0);
        if (values.has(E)) {
            double x = 0;
            for (String zone : List.of("A", "B", "C")) {
                double length = values.get(S.quantity("l_" + zone));
                if (length > 0) {
                    wall(view, FILLS.getOrDefault(zone, Fill.BLANK), x, x + length);
                    view.label(x + length / 2, top(x + length / 2) * 0.8, named(zone, ""))
                            .dimension(Side.BOTTOM, x, x + length, picture.metres(length));
                }
                x += length;
            }
            double scale = Math.max(d, h) / 7;
            double pressure = scale * values.get(S.quantity("cpe_D"));
            double suction = scale * values.get(S.quantity("cpe_E"));
            double eaves = top(0);
            view.load(0, 0, 0, eaves, pressure, pressure, "")
                    .label(-pressure, eaves / 2, named("D", ""))
                    .load(d, eaves, d, 0, suction, suction, "")
                    .label(d - suction, 0.9 * eaves, named("E", ""));
        }
        picture.dimension(view, Side.BOTTOM, D, 0);
    }

    private void wall(View view, Fill fill, double from, double to) {
        double ridge = Math.min(Math.max(d / 2, from), to);
        view.polygon(fill, from, 0, from, top(from), ridge, top(ridge), to, top(to), to, 0);
    }

    private double top(double x) {
        double gradient = gable ? Math.tan(Math.max(0, values.get(WindCalculation.PITCH, 0))) : 0;
        return Math.max(0, h - Math.abs(x - d / 2) * gradient);
    }

    private void drawPlan() {
        View view = picture.view("sketch.roof-plan").rect(Fill.NONE, 0, 0, d, b);
        if (values.has(S.quantity("cpe_F_neg"))) {
            double e = values.get(E);
            boolean across = values.has(S.quantity("cpe_J_neg"));
            double slope = across ? d / 2 : d;
            double strip = Math.min(e / 10, slope);
            double inner = across ? slope : Math.min(e / 2, d);
            double lee = across ? Math.min(inner + e / 10, d) : inner;
            zone(view, "H", strip, inner, 0, b);
            zone(view, "J", inner, lee, 0, b);
            zone(view, "I", lee, d, 0, b);
            zone(view, "G", 0, strip, e / 4, b - e / 4);
            zone(view, "F", 0, strip, b - e / 4, b);
            view.rect(Fill.STEEL_CUT, 0, 0, strip, e / 4)
                    .dimension(Side.BOTTOM, 0, strip, picture.metres(strip))
                    .dimension(Side.BOTTOM, 0, inner, picture.metres(inner))
                    .dimension(Side.LEFT, 0, e / 4, picture.metres(e / 4));
        }
        if (gable) {
            view.centreLine(d / 2, 0, d / 2, b);
        } else if (values.is(WindCalculation.ROOF, WindRoof.DUOPITCH)) {
            view.centreLine(0, b / 2, d, b / 2);
        }
        view.force(0, 0.42 * b, 0, picture.text("sketch.wind"));
        picture.dimension(view, Side.RIGHT, B, 0);
        picture.dimension(view, Side.BOTTOM, D, 0);
    }

    private void zone(View view, String zone, double left, double right, double bottom, double top) {
        if (right > left) {
            double level = switch (zone) {
                case "H" -> 0.95;
                case "J" -> 0.8;
                default -> 0.6;
            };
            String pressure = values.acts(S.quantity("cpe_" + zone + "_pos")) ? " / " + coefficient(zone + "_pos") : "";
            view.rect(FILLS.getOrDefault(zone, Fill.BLANK), left, bottom, right - left, top - bottom)
                    .label((left + right) / 2, bottom + level * (top - bottom), named(zone, "_neg") + pressure);
        }
    }

    private String named(String zone, String sign) {
        return zone + ": " + coefficient(zone + sign);
    }

    private String coefficient(String name) {
        double cpe = values.get(S.quantity("cpe_" + name));
        return (cpe > 0 ? "+" : "") + picture.number(Math.round(100 * cpe) / 100.0);
    }
}
