package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.BAR2;
import static org.rigel.code.precast.PrecastSymbols.L0;
import static org.rigel.code.precast.PrecastSymbols.LENGTH;
import static org.rigel.code.precast.PrecastSymbols.M;
import static org.rigel.code.precast.PrecastSymbols.M_RD;
import static org.rigel.code.precast.PrecastSymbols.M_RD1;
import static org.rigel.code.precast.PrecastSymbols.Q;
import static org.rigel.code.precast.PrecastSymbols.Q_W;
import static org.rigel.code.precast.PrecastSymbols.W;
import static org.rigel.code.precast.PrecastSymbols.X_CUT;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.drawing.Pen;
import org.rigel.drawing.SheetView;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;

/** The moments of a girder against its resistance, and its shears, under the elevation and to its scale. */
final class MaterialDiagram {
    /** The greatest ordinates, in mm of the paper. */
    private static final double MOMENT_HEIGHT = 45;

    private static final double SHEAR_HEIGHT = 16;
    private static final int CURVE_STEPS = 40;
    private static final Pen CURVE = Pen.black("DIAGRAM", 0.35);
    private static final Pen RESISTANCE = Pen.black("DIAGRAM", 0.5);
    private static final Pen ORDINATE = Pen.black("DIAGRAM", 0.13);

    private final GirderViews girder;
    private final Values values;
    private final Drafter drafter;
    private final double l0;
    private final double left;
    private final double right;

    MaterialDiagram(GirderViews girder, Drafter drafter) {
        this.girder = girder;
        this.drafter = drafter;
        values = girder.values;
        l0 = values.get(L0);
        left = (values.get(LENGTH) - l0) / 2;
        right = left + l0;
    }

    /** Drawn downwards, on the side in tension. */
    SheetView moments() {
        SheetView view = drafter.diagram(text("sheet.moments"), girder.scale());
        double perMoment = -MOMENT_HEIGHT * girder.scale() / Math.max(values.get(M), values.get(M_RD));
        DoubleUnaryOperator moment = share -> 4 * values.get(M) * share * (1 - share);
        view.line(CURVE, left, 0, right, 0)
                .line(
                        CURVE,
                        Arrays.stream(Stations.even(0, 1, CURVE_STEPS + 1))
                                .flatMap(share ->
                                        DoubleStream.of(left + share * l0, perMoment * moment.applyAsDouble(share)))
                                .toArray());
        for (double share : new double[] {0.2, 0.4, 0.5, 0.6, 0.8}) {
            double x = left + share * l0;
            double ordinate = perMoment * moment.applyAsDouble(share);
            view.line(ORDINATE, x, 0, x, ordinate)
                    .text(
                            x,
                            ordinate / 3,
                            share < 0.5 ? Side.LEFT : Side.RIGHT,
                            drafter.figure(M, moment.applyAsDouble(share)));
        }
        double whole = perMoment * values.get(M_RD);
        view.text(left + l0 / 2, whole, Side.BOTTOM, named("M_Rd", M_RD));
        if (values.acts(BAR2)) {
            curtail(view, perMoment * values.get(M_RD1), whole);
        } else {
            view.line(RESISTANCE, left, 0, left, whole, right, whole, right, 0);
        }
        view.dimension(Side.BOTTOM, left, right)
                .dimension(
                        Side.TOP,
                        DoubleStream.of(0, 0.2, 0.4, 0.5, 0.6, 0.8, 1)
                                .map(share -> left + Math.rint(share * l0))
                                .toArray());
        return view;
    }

    private void curtail(SheetView view, double reduced, double whole) {
        double length = values.get(LENGTH);
        double cut = left + Math.rint(values.get(X_CUT));
        double end = girder.secondBarStart();
        double bar = Math.min(reduced, whole) - 12 * girder.scale();
        String needed = Sketch.symbol("W") + " = " + drafter.figure(W, Math.rint(values.get(W)));
        double reach = Math.max(MemberViews.END_COVER, cut - values.get(W));
        String extension = reach > MemberViews.END_COVER ? needed : drafter.length(cut - reach) + " (" + needed + ")";
        view.line(
                        RESISTANCE,
                        left,
                        0,
                        left,
                        reduced,
                        cut,
                        reduced,
                        cut,
                        whole,
                        length - cut,
                        whole,
                        length - cut,
                        reduced,
                        right,
                        reduced,
                        right,
                        0)
                .line(Pen.BAR, end, bar, length - end, bar)
                .line(Pen.HIDDEN, cut, 0, cut, bar)
                .line(Pen.HIDDEN, length - cut, 0, length - cut, bar)
                .text((left + cut) / 2, reduced, Side.BOTTOM, named("M_Rd1", M_RD1))
                .label(length - end, bar, girder.position(Piece.Role.SECOND))
                .label(length - cut, reduced, drafter.say(text("sheet.cut-off")))
                .dimension(Side.BOTTOM, reach, cut, extension)
                .dimension(Side.BOTTOM, length - cut, length - reach, extension)
                .dimension(Side.BOTTOM, end, length - end)
                .dimension(Side.BOTTOM, left, cut, length - cut, right);
    }

    SheetView shears() {
        SheetView view = drafter.diagram(text("sheet.shears"), girder.scale());
        double top = SHEAR_HEIGHT * girder.scale();
        view.line(CURVE, left, 0, left, top, right, -top, right, 0, left, 0)
                .text(left, top, Side.TOP, named("Q", Q))
                .text(right, -top, Side.BOTTOM, "−" + drafter.figure(Q, values.get(Q)));
        if (values.acts(BAR2)) {
            double cut = values.get(X_CUT);
            double ordinate = top * values.get(Q_W) / values.get(Q);
            view.line(ORDINATE, left + cut, 0, left + cut, ordinate)
                    .line(ORDINATE, right - cut, 0, right - cut, -ordinate)
                    .label(left + cut, ordinate, named("Q_w", Q_W));
        }
        return view;
    }

    private String named(String symbol, Quantity quantity) {
        return Sketch.symbol(symbol) + " = " + drafter.figure(quantity, values.get(quantity));
    }
}
