package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeSymbols.BAR_CLEAR;
import static org.rigel.code.composite.CompositeSymbols.B_0;
import static org.rigel.code.composite.CompositeSymbols.B_F;
import static org.rigel.code.composite.CompositeSymbols.B_RIB;
import static org.rigel.code.composite.CompositeSymbols.DECK;
import static org.rigel.code.composite.CompositeSymbols.E_TOP;
import static org.rigel.code.composite.CompositeSymbols.E_V;
import static org.rigel.code.composite.CompositeSymbols.HEAD_H;
import static org.rigel.code.composite.CompositeSymbols.H_HAUNCH;
import static org.rigel.code.composite.CompositeSymbols.H_P;
import static org.rigel.code.composite.CompositeSymbols.H_SLAB;
import static org.rigel.code.composite.CompositeSymbols.N_R;
import static org.rigel.code.composite.CompositeSymbols.RIB_PITCH;
import static org.rigel.code.composite.CompositeSymbols.SLAB_EDGE;
import static org.rigel.code.composite.CompositeSymbols.SPACING;
import static org.rigel.code.composite.CompositeSymbols.S_T;
import static org.rigel.code.composite.CompositeSymbols.TIES_BOTH_WAYS;
import static org.rigel.code.composite.CompositeSymbols.T_F;
import static org.rigel.code.composite.CompositeSymbols.V_L;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.code.composite.model.Deck;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.View;

/** A row of connectors in its slab: across the beam, along it, and from above where it has ties. The flange's top is y = 0. */
final class SlabSketch {
    private static final Pen SHEET = Pen.OUTLINE.withWeight(0.6);
    private static final double TYPICAL_FLANGE = 12;

    private final Values values;
    private final Sketch sketch;
    private final Language language;
    private final ConnectorShape connector;
    private final double haunch;
    private final double top;
    private final double flange;

    /** The axes of the connectors across the beam. */
    private final double[] row;

    SlabSketch(Values values, Sketch sketch, Language language) {
        this.values = values;
        this.sketch = sketch;
        this.language = language;
        connector = new ConnectorShape(values);
        haunch = values.get(H_HAUNCH);
        top = values.get(H_SLAB) + haunch;
        flange = values.get(T_F, TYPICAL_FLANGE);
        double closest = Connectors.isStud(values) ? (Connectors.isSolidSlab(values) ? 2.5 : 4) * connector.width : 50;
        row = Sketches.centred(values.count(N_R), values.get(S_T, closest));
    }

    static void draw(Values values, Sketch sketch, Language language) {
        new SlabSketch(values, sketch, language).details();
    }

    void details() {
        across(Sketches.view(sketch, "sketch.across", language));
        along(Sketches.view(sketch, "sketch.along", language));
        if (Connectors.isBlock(values) || Connectors.isTied(values)) {
            View plan = Sketches.view(sketch, "sketch.plan", language);
            double behind = behind() + connector.width / 3;
            plan.rect(
                    Fill.STEEL,
                    -behind,
                    -flangeWidth() / 2,
                    behind + connector.reach() + connector.width / 3,
                    flangeWidth());
            connector.plan(plan, sketch, language);
        }
    }

    /** The cut slab between two places, with its haunch or its rib and the connectors. */
    void slab(View view, double left, double right) {
        double[] soffit = soffit();
        DoubleStream.Builder outline = DoubleStream.builder()
                .add(left)
                .add(top)
                .add(right)
                .add(top)
                .add(right)
                .add(soffit[1]);
        for (int i = 0; i < soffit.length; i += 2) {
            outline.add(Math.min(soffit[i], right)).add(soffit[i + 1]);
        }
        double[] xy = outline.add(left).add(soffit[1]).build().toArray();
        view.polygon(Fill.CONCRETE, xy);
        if (Connectors.hasDeck(values)) {
            view.line(SHEET, Arrays.copyOfRange(xy, 4, xy.length));
        }
        if (Connectors.isAcrossRibs(values)) {
            view.line(Pen.HIDDEN, left, values.get(H_P), right, values.get(H_P));
        }
        Arrays.stream(row).forEach(x -> connector.front(view, x));
    }

    /** The haunch or the parallel rib, from its upper right corner to its upper left one. */
    private double[] soffit() {
        if (values.is(DECK, Deck.PARALLEL)) {
            double least = values.get(B_RIB, values.get(B_0)) / 2;
            return Sketches.mirrored(values.get(B_0) - least, values.get(H_P), least, 0);
        }
        double side = haunch > 0 ? values.get(E_V, 0) : 0;
        return Sketches.mirrored(outer() + (haunch > 0 ? values.get(E_TOP, side) : 0), haunch, outer() + side, 0);
    }

    private double outer() {
        return -row[0] + connector.width / 2;
    }

    private double flangeWidth() {
        return values.get(B_F, 2 * outer() + 80);
    }

    private double behind() {
        if (Connectors.isTied(values)) {
            return values.is(TIES_BOTH_WAYS) ? connector.reach() : 0;
        }
        return Connectors.isAngle(values) ? connector.height : 0;
    }

    private void across(View view) {
        double half = flangeWidth() / 2;
        double reach = Math.max(Math.max(half, soffit()[0]), outer()) + 0.4 * top;
        boolean edge = values.get(SLAB_EDGE, Double.MAX_VALUE) < Math.max(300, reach);
        double right = edge ? values.get(SLAB_EDGE) - row[0] : reach;
        slab(view, -reach, right);
        view.polygon(
                        Fill.STEEL_CUT,
                        Sketches.mirrored(half, 0, half, -flange, flange / 3, -flange, flange / 3, -3 * flange))
                .breakLine(-reach, soffit()[1], -reach, top)
                .dimension(Side.LEFT, "h_slab", haunch, top);
        connector.heightSymbol().ifPresent(symbol -> view.dimension(Side.RIGHT, symbol, 0, connector.height));
        if (edge) {
            view.dimension(Side.TOP, -row[0], right);
        } else {
            view.breakLine(right, soffit()[1], right, top);
        }
        if (row.length > 1) {
            view.dimension(Side.TOP, "s_t", row[0], row[0] - 2 * row[0] / (values.get(N_R) - 1));
        } else if (Connectors.isProfile(values)) {
            view.dimension(Side.TOP, "b_con", -outer(), outer());
        }
        if (haunch > 0) {
            view.dimension(Side.LEFT, 0, haunch)
                    .dimension(Side.BOTTOM, "e_v", outer(), soffit()[2])
                    .dimension(Side.TOP, "e_top", -soffit()[0], -outer());
        } else if (values.is(DECK, Deck.PARALLEL)) {
            view.dimension(Side.LEFT, "h_p", 0, values.get(H_P))
                    .dimension(Side.BOTTOM, "b_0", -values.get(B_0) / 2, values.get(B_0) / 2);
        }
        if (values.has(B_F)) {
            if (Connectors.isStud(values) || Connectors.isProfile(values)) {
                view.dimension(Side.BOTTOM, "e_D", -half, -outer());
            }
            view.dimension(Side.BOTTOM, "b_f", -half, half);
        }
    }

    private void along(View view) {
        double pitch = values.get(SPACING, 0);
        boolean ribbed = Connectors.isAcrossRibs(values);
        double margin = ribbed ? ribPitch() / 2 : 0.4 * top;
        double left = -Math.max(margin, behind() + 0.4 * top);
        double right = pitch + Math.max(margin, connector.reach() + 0.2 * top);
        if (ribbed) {
            ribs(view, left, right);
        } else {
            view.rect(Fill.CONCRETE, left, 0, right - left, top);
        }
        view.rect(Fill.STEEL_CUT, left, -flange, right - left, flange)
                .breakLine(left, -flange, left, top)
                .breakLine(right, -flange, right, top);
        connector.side(view, 0);
        if (pitch > 0) {
            connector.side(view, pitch);
            view.dimension(Side.TOP, "s", 0, pitch);
        }
        if (values.has(T_F)) {
            view.dimension(Side.RIGHT, "t_f", -flange, 0);
        }
        if (values.has(BAR_CLEAR) && Connectors.mayStandInRows(values)) {
            double underside =
                    connector.height - (Connectors.isStud(values) ? values.get(HEAD_H, 0.4 * connector.width) : 0);
            double bar = underside - values.get(BAR_CLEAR);
            view.bar(2 * connector.width, bar - 5, 10).dimension(Side.RIGHT, bar, underside);
        }
        view.label(
                0,
                Connectors.isTied(values) && !Connectors.isBlock(values) ? 0 : 0.8 * connector.height,
                connector.designation(sketch, language));
        connector.labelSlope(view, pitch, language);
        if (values.acts(V_L)) {
            view.force((left + right) / 2, -flange - 0.15 * top, 180, Sketches.label(values, V_L, language));
        }
    }

    private double ribPitch() {
        double typical = 2 * values.get(B_0);
        double pitch = values.get(SPACING, typical);
        return values.get(RIB_PITCH, pitch / Math.max(1, Math.floor(pitch / typical)));
    }

    private void ribs(View view, double left, double right) {
        double crest = values.get(H_P);
        double least = values.get(B_RIB, values.get(B_0)) / 2;
        double most = values.get(B_0) - least;
        DoubleStream.Builder soffit = DoubleStream.builder().add(left).add(crest);
        for (int i = 0; i * ribPitch() - most < right && i < 2 * Sketches.MOST; i++) {
            double[] rib = Sketches.mirrored(-most, crest, -least, 0);
            for (int j = 0; j < rib.length; j += 2) {
                soffit.add(Math.max(left, Math.min(right, i * ribPitch() + rib[j])))
                        .add(rib[j + 1]);
            }
        }
        double[] sheet = soffit.add(right).add(crest).build().toArray();
        view.polygon(
                        Fill.CONCRETE,
                        DoubleStream.concat(Arrays.stream(sheet), DoubleStream.of(right, top, left, top))
                                .toArray())
                .line(SHEET, sheet)
                .dimension(Side.LEFT, "h_p", 0, crest)
                .dimension(Side.BOTTOM, "b_0", -values.get(B_0) / 2, values.get(B_0) / 2);
    }
}
