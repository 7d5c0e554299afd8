package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementSymbols.B_W;
import static org.rigel.code.ferrocement.FerrocementSymbols.EM;
import static org.rigel.code.ferrocement.FerrocementSymbols.ES;
import static org.rigel.code.ferrocement.FerrocementSymbols.FORM;
import static org.rigel.code.ferrocement.FerrocementSymbols.H;
import static org.rigel.code.ferrocement.FerrocementSymbols.THICKNESS;
import static org.rigel.code.ferrocement.FerrocementSymbols.WIDTH;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.rigel.calc.Values;
import org.rigel.concrete.AreaProperties;
import org.rigel.concrete.Bars;
import org.rigel.concrete.Layer;
import org.rigel.concrete.LayeredSection;
import org.rigel.concrete.Region;
import org.rigel.concrete.Ring;

/**
 * The walls of a section from the top down, and the stiffness of its steel: areas times moduli.
 *
 * @param unstressed the meshes and the bars
 * @param steel those and the tendons
 */
record CrossSection(Region concrete, List<Part> parts, AreaProperties unstressed, AreaProperties steel) {
    /** Where a wall lies, with its whole width. */
    record Part(Wall wall, Region region) {}

    static CrossSection of(Values values) {
        List<Part> parts = new ArrayList<>(3);
        List<Layer> layers = new ArrayList<>(3);
        AreaProperties unstressed = AreaProperties.NONE;
        for (Wall wall : Wall.allOf(values)) {
            Region region = regionOf(wall, values);
            parts.add(new Part(wall, region));
            if (region instanceof Layer layer) {
                layers.add(layer);
            }
            double modulus = values.get(EM) * values.get(wall.mu_m) + values.get(ES, 0) * values.get(wall.mu_s);
            unstressed = unstressed.plus(region.whole().times(modulus));
        }
        unstressed = unstressed.plus(stiffness(Row.BOTTOM_BARS, values)).plus(stiffness(Row.TOP_BARS, values));
        Region concrete = layers.isEmpty() ? parts.get(0).region() : new LayeredSection(layers);
        return new CrossSection(concrete, parts, unstressed, unstressed.plus(stiffness(Row.TENDONS, values)));
    }

    private static Region regionOf(Wall wall, Values values) {
        double h = values.get(H);
        double webTop = Flange.TOP.thickness(values);
        double webBottom = h - Flange.BOTTOM.thickness(values);
        return switch (wall) {
            case SHELL ->
                values.is(FORM, Form.RING) ? new Ring(h, values.get(THICKNESS)) : new Layer(0, h, values.get(WIDTH));
            case WEB -> new Layer(webTop, webBottom, values.get(B_W));
            case TOP_FLANGE -> new Layer(0, webTop, values.get(Flange.TOP.width));
            case BOTTOM_FLANGE -> new Layer(webBottom, h, values.get(Flange.BOTTOM.width));
        };
    }

    private static AreaProperties stiffness(Row row, Values values) {
        return row.isIn(values)
                ? new Bars(row.depthFrom(Face.TOP, values), values.get(row.area)).transformed(values.get(row.modulus))
                : AreaProperties.NONE;
    }

    /** The sum over the walls, in the half of the depth next to a face, of their area times a ratio. */
    double inHalf(Face face, ToDoubleFunction<Wall> ratio) {
        double middle = concrete.bottom() / 2;
        double from = face == Face.TOP ? 0 : middle;
        double sum = 0;
        for (Part part : parts) {
            sum += ratio.applyAsDouble(part.wall())
                    * part.region().between(from, from + middle).area();
        }
        return sum;
    }
}
