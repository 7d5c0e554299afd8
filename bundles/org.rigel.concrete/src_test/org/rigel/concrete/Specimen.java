package org.rigel.concrete;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** A random T-section with one to three rows of bars, and a sum over thin slices to test the exact integrals by. */
record Specimen(LayeredSection outline, List<Bars> rows) {
    private static final int SLICES = 2000;

    static Specimen random(Random random) {
        double b = random.nextDouble(100, 500);
        double h = random.nextDouble(150, 1200);
        double hf = random.nextBoolean() ? 0 : random.nextDouble(20, h / 2);
        List<Bars> rows = new ArrayList<>();
        for (int i = random.nextInt(3); i >= 0; i--) {
            rows.add(new Bars(random.nextDouble(10, h - 10), b * h * random.nextDouble(0.0005, 0.03)));
        }
        return new Specimen(LayeredSection.tee(b, h, b * random.nextDouble(1, 6), hf), rows);
    }

    double depth() {
        return outline.bottom();
    }

    Forces sliced(StrainPlane plane, DoubleUnaryOperator concrete, DoubleUnaryOperator bars) {
        Forces sum = Forces.NONE;
        double axis = outline.whole().centroid();
        for (Layer layer : outline.layers()) {
            double thickness = (layer.bottom() - layer.top()) / SLICES;
            for (int i = 0; i < SLICES; i++) {
                double y = layer.top() + (i + 0.5) * thickness;
                sum = sum.plus(
                        new Forces(1, y - axis).times(layer.width() * thickness * concrete.applyAsDouble(plane.at(y))));
            }
        }
        for (Bars row : rows) {
            sum = sum.plus(
                    new Forces(1, row.depth() - axis).times(row.area() * bars.applyAsDouble(plane.at(row.depth()))));
        }
        return sum;
    }
}
