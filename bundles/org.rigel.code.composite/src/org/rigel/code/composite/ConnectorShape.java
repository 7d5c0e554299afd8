package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.MESSAGES;
import static org.rigel.code.composite.CompositeSymbols.BLOCK_SHAPE;
import static org.rigel.code.composite.CompositeSymbols.B_CON;
import static org.rigel.code.composite.CompositeSymbols.CONNECTOR;
import static org.rigel.code.composite.CompositeSymbols.DIAMETER;
import static org.rigel.code.composite.CompositeSymbols.HOOP_L;
import static org.rigel.code.composite.CompositeSymbols.HOOP_R;
import static org.rigel.code.composite.CompositeSymbols.HVB_SIZE;
import static org.rigel.code.composite.CompositeSymbols.H_CON;
import static org.rigel.code.composite.CompositeSymbols.H_SC;
import static org.rigel.code.composite.CompositeSymbols.H_SLAB;
import static org.rigel.code.composite.CompositeSymbols.L_CON;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;
import static org.rigel.code.composite.CompositeSymbols.TIES_BOTH_WAYS;
import static org.rigel.code.composite.CompositeSymbols.TIE_D;
import static org.rigel.code.composite.CompositeSymbols.TIE_LEGS;
import static org.rigel.code.composite.CompositeSymbols.T_CON;
import static org.rigel.code.composite.CompositeSymbols.T_FR;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.code.composite.model.BlockShape;
import org.rigel.code.composite.model.ConnectorKind;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.View;

/**
 * One connector of any kind, standing on y = 0. The sizes that the input gives are to scale; others, such as a
 * channel's flange or the outline of an X-HVB, are only typical.
 */
final class ConnectorShape {
    private static final Quantity TIE_ALPHA = SYMBOLS.quantity("tie_alpha");
    private static final Quantity TIE_BETA = SYMBOLS.quantity("tie_beta");
    private static final double NAILED_WIDTH = 24;
    private static final double NAILED_FOOT = 50;
    private static final double TESTED_SIZE = 40;

    private final Values values;
    private final ConnectorKind kind;

    /** Across the beam. */
    final double width;

    final double height;

    ConnectorShape(Values values) {
        this.values = values;
        kind = values.get(CONNECTOR);
        height = switch (kind) {
            case STUD -> values.get(H_SC);
            case HVB -> NailedConnectors.height(values);
            case CHANNEL, ANGLE, BLOCK -> values.get(H_CON);
            case ANCHOR, HOOP, TESTED -> values.get(H_CON, 0.7 * values.get(H_SLAB));
        };
        width = switch (kind) {
            case STUD -> values.get(DIAMETER);
            case HVB -> NAILED_WIDTH;
            case CHANNEL, ANGLE, BLOCK -> values.get(B_CON);
            case ANCHOR, HOOP -> 5 * values.get(TIE_D);
            case TESTED -> TESTED_SIZE;
        };
    }

    /** The symbol of its height; empty where the height is not known. */
    Optional<String> heightSymbol() {
        return switch (kind) {
            case STUD -> Optional.of("h_sc");
            case HVB -> Optional.of("H");
            default -> values.has(H_CON) ? Optional.of("h_con") : Optional.empty();
        };
    }

    /** How far it reaches along the beam, in the direction of the thrust. */
    double reach() {
        return Math.max(length(), Connectors.isTied(values) ? tieRun() : height / 2);
    }

    String designation(Sketch sketch, Language language) {
        return switch (kind) {
            case STUD -> "Ø" + sketch.figure(width) + "×" + sketch.figure(height);
            case HVB -> "X-HVB " + values.get(HVB_SIZE);
            case CHANNEL, ANGLE, BLOCK -> Sketches.label(values, T_CON, language);
            case ANCHOR, HOOP -> bars(sketch);
            case TESTED -> MESSAGES.text("word.connector.tested").in(language);
        };
    }

    String bars(Sketch sketch) {
        return legs() + " Ø" + sketch.figure(values.get(TIE_D));
    }

    /** As seen along the beam. */
    void front(View view, double x) {
        if (Connectors.isTied(values)) {
            tiesInFront(view);
        }
        switch (kind) {
            case STUD -> Sketches.stud(values, view, x, 0, 90);
            case ANCHOR, HOOP -> {}
            case HVB -> view.rect(Fill.STEEL, x - width / 2, 0, width, height).line(Pen.THIN, x, 0, x, 0.8 * height);
            case TESTED -> view.rect(Fill.TINT, x - width / 2, 0, width, height);
            case CHANNEL, ANGLE, BLOCK -> view.rect(Fill.STEEL, x - width / 2, 0, width, height);
        }
        if (kind == ConnectorKind.ANGLE && values.has(TIE_D)) {
            Arrays.stream(Sketches.centred(legs(), width / legs()))
                    .forEach(at -> view.bar(at, 0.65 * height, values.get(TIE_D)));
        }
    }

    /** As seen across the beam, with its face at x. The slab thrusts it to the right. */
    void side(View view, double x) {
        if (Connectors.isTied(values)) {
            tieFromSide(view, x, 1);
            if (values.is(TIES_BOTH_WAYS)) {
                tieFromSide(view, x, -1);
            }
        }
        double t = values.get(T_CON, 2.5);
        switch (kind) {
            case STUD, TESTED -> front(view, x);
            case ANCHOR, HOOP -> {}
            case HVB ->
                view.line(Pen.BAR, x + NAILED_FOOT, t, x, t, x, height, x - NAILED_WIDTH, height)
                        .line(Pen.OUTLINE, x + 15, -8, x + 15, 10)
                        .line(Pen.OUTLINE, x + 38, -8, x + 38, 10);
            case CHANNEL -> {
                double tip = x - Math.max(0.45 * height, 2 * t);
                double root = values.get(T_FR);
                view.polygon(
                        Fill.STEEL_CUT,
                        x,
                        0,
                        x,
                        height,
                        tip,
                        height,
                        tip,
                        height - root / 2,
                        x - t,
                        height - root,
                        x - t,
                        root,
                        tip,
                        root / 2,
                        tip,
                        0);
            }
            case ANGLE ->
                view.polygon(Fill.STEEL_CUT, x, 0, x, height, x - t, height, x - t, t, x - height, t, x - height, 0)
                        .line(Pen.BAR, x - height, 0.65 * height, x + height / 2, 0.65 * height);
            case BLOCK -> view.rect(Fill.STEEL, x, 0, length(), height).rect(Fill.STEEL_CUT, x, 0, t, height);
        }
    }

    /** A block, anchors or a hoop from above, with the face that takes the thrust at x = 0. */
    void plan(View view, Sketch sketch, Language language) {
        if (Connectors.isTied(values)) {
            tiesInPlan(view, 0, 1);
            if (values.is(TIES_BOTH_WAYS)) {
                tiesInPlan(view, 0, -1);
            }
            double splay = Connectors.hasHoop(values) ? hoopRadius() : legPlaces()[legPlaces().length - 1] + splay();
            String radius = Connectors.hasHoop(values) && values.has(HOOP_R)
                    ? ", r = " + sketch.figure(values.get(HOOP_R))
                    : "";
            String turned = values.acts(TIE_BETA) ? ", " + Sketches.label(values, TIE_BETA, language) : "";
            view.label(
                    tieRun() - (Connectors.hasHoop(values) ? hoopRadius() : 0), splay, bars(sketch) + radius + turned);
        }
        if (kind == ConnectorKind.BLOCK) {
            blockInPlan(view);
            view.dimension(Side.LEFT, "b_con", -width / 2, width / 2);
            if (values.has(L_CON)) {
                view.dimension(Side.BOTTOM, "l_con", 0, length());
            }
        }
    }

    void labelSlope(View view, double x, Language language) {
        if (Connectors.isTied(values)) {
            Point knee = knee();
            view.label(x + knee.x() / 2, (knee.y() + tieFoot()) / 2, Sketches.label(values, TIE_ALPHA, language));
        }
    }

    private void blockInPlan(View view) {
        double t = values.get(T_CON);
        double b = width / 2;
        double l = length();
        switch (values.get(BLOCK_SHAPE)) {
            case BAR -> view.rect(Fill.STEEL_CUT, 0, -b, l, width);
            case TEE ->
                view.polygon(Fill.STEEL_CUT, 0, -b, 0, b, t, b, t, t / 2, l, t / 2, l, -t / 2, t, -t / 2, t, -b);
            case CHANNEL ->
                view.polygon(Fill.STEEL_CUT, 0, -b, 0, b, l, b, l, b - t, t, b - t, t, t - b, l, t - b, l, -b);
            case HORSESHOE -> {
                DoubleStream.Builder outline = DoubleStream.builder();
                for (int i = 0; i < 2 * (Sketches.MOST + 1); i++) {
                    double inset = i > Sketches.MOST ? t : 0;
                    double angle = Math.PI * Math.min(i, 2 * Sketches.MOST + 1 - i) / Sketches.MOST;
                    outline.add(l - (l - inset) * Math.sin(angle)).add((b - inset) * Math.cos(angle));
                }
                view.polygon(Fill.STEEL_CUT, outline.build().toArray());
            }
        }
    }

    /** Of a block, along the beam. */
    private double length() {
        if (kind != ConnectorKind.BLOCK) {
            return 0;
        }
        return values.get(L_CON, values.is(BLOCK_SHAPE, BlockShape.BAR) ? values.get(T_CON) : width / 2);
    }

    private int legs() {
        return values.has(TIE_LEGS) ? values.count(TIE_LEGS) : kind == ConnectorKind.ANGLE ? 1 : 2;
    }

    private double[] legPlaces() {
        return Sketches.centred(legs(), width / legs());
    }

    private double hoopRadius() {
        return values.get(HOOP_R, 7.5 * values.get(TIE_D));
    }

    private double tieRun() {
        return Connectors.hasHoop(values) ? values.get(HOOP_L, 4 * hoopRadius()) : 20 * values.get(TIE_D);
    }

    private double tieFoot() {
        return kind == ConnectorKind.BLOCK ? height / 2 : 0;
    }

    private double tieRise() {
        return kind == ConnectorKind.BLOCK ? Math.max(height, 0.75 * values.get(H_SLAB)) : height;
    }

    private double splay() {
        return tieRun() * Math.tan(Math.min(values.get(TIE_BETA), Math.PI / 3));
    }

    /** Where an inclined bar levels off inside the slab, or ends. */
    private Point knee() {
        double slope = Math.tan(values.get(TIE_ALPHA));
        double run = Math.min(tieRun(), (tieRise() - tieFoot()) / slope);
        return new Point(run, tieFoot() + run * slope);
    }

    private void tieFromSide(View view, double x, int way) {
        Point knee = knee();
        view.line(Pen.BAR, x, tieFoot(), x + way * knee.x(), knee.y(), x + way * tieRun(), knee.y());
    }

    private void tiesInFront(View view) {
        double top = knee().y();
        if (Connectors.hasHoop(values)) {
            view.line(Pen.BAR, Sketches.mirrored(width / 4, tieFoot(), hoopRadius(), top));
        } else {
            Arrays.stream(legPlaces())
                    .forEach(at -> view.line(Pen.BAR, at, tieFoot(), at + Math.signum(at) * splay(), top));
        }
    }

    private void tiesInPlan(View view, double x, int way) {
        if (Connectors.hasHoop(values)) {
            double r = hoopRadius();
            double centre = x + way * (tieRun() - r);
            view.line(Pen.BAR, x, width / 4, centre, r)
                    .line(Pen.BAR, x, -width / 4, centre, -r)
                    .arc(Pen.BAR, centre, 0, r, -90 * way, 180);
        } else {
            Arrays.stream(legPlaces())
                    .forEach(at -> view.line(Pen.BAR, x, at, x + way * tieRun(), at + Math.signum(at) * splay()));
        }
    }
}
