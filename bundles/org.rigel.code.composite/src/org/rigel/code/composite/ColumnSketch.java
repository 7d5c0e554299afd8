package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeSymbols.B_C;
import static org.rigel.code.composite.CompositeSymbols.B_F;
import static org.rigel.code.composite.CompositeSymbols.DEPTH;
import static org.rigel.code.composite.CompositeSymbols.DIAMETER;
import static org.rigel.code.composite.CompositeSymbols.H_C;
import static org.rigel.code.composite.CompositeSymbols.H_SC;
import static org.rigel.code.composite.CompositeSymbols.LENGTH;
import static org.rigel.code.composite.CompositeSymbols.LOAD_TO;
import static org.rigel.code.composite.CompositeSymbols.N_R;
import static org.rigel.code.composite.CompositeSymbols.SECTION;
import static org.rigel.code.composite.CompositeSymbols.SHAPE;
import static org.rigel.code.composite.CompositeSymbols.STUD_ROWS;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;
import static org.rigel.code.composite.CompositeSymbols.T_F;
import static org.rigel.code.composite.CompositeSymbols.T_W;

import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.code.composite.model.ColumnShape;
import org.rigel.code.composite.model.LoadPath;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.View;

/** A composite column's section with its studs, and the length over which its load comes in. */
final class ColumnSketch {
    private static final Quantity N_ED = SYMBOLS.quantity("N_Ed");
    private static final Quantity L_INTRO = SYMBOLS.quantity("l_intro");

    private final Values values;
    private final ColumnShape shape;
    private final boolean studs;
    private final double wall;
    private final double steelWidth;
    private final double steelDepth;
    private final double width;
    private final double depth;

    private ColumnSketch(Values values) {
        this.values = values;
        shape = values.get(SHAPE);
        studs = values.has(DIAMETER) && values.has(H_SC);
        wall = values.get(T_W);
        steelDepth = values.get(DEPTH);
        steelWidth = shape == ColumnShape.CIRCULAR_TUBE ? steelDepth : values.get(B_F);
        width = shape == ColumnShape.ENCASED ? values.get(B_C) : steelWidth;
        depth = shape == ColumnShape.ENCASED ? values.get(H_C) : steelDepth;
    }

    static void draw(Values values, Sketch sketch, Language language) {
        ColumnSketch column = new ColumnSketch(values);
        column.section(Sketches.view(sketch, "sketch.section", language), sketch, language);
        column.elevation(Sketches.view(sketch, "sketch.introduction", language), language);
    }

    private void section(View view, Sketch sketch, Language language) {
        switch (shape) {
            case CIRCULAR_TUBE ->
                view.circle(Fill.STEEL_CUT, 0, 0, depth).circle(Fill.CONCRETE, 0, 0, depth - 2 * wall);
            case RECTANGULAR_TUBE ->
                view.rect(Fill.STEEL_CUT, -width / 2, -depth / 2, width, depth)
                        .rect(Fill.CONCRETE, wall - width / 2, wall - depth / 2, width - 2 * wall, depth - 2 * wall);
            case ENCASED, PARTLY_ENCASED -> {
                view.rect(Fill.CONCRETE, -width / 2, -depth / 2, width, depth);
                Sketches.iSection(values, view, steelDepth / 2);
            }
        }
        view.dimension(Side.LEFT, "h", -steelDepth / 2, steelDepth / 2);
        if (shape != ColumnShape.CIRCULAR_TUBE) {
            view.dimension(Side.BOTTOM, "b_f", -steelWidth / 2, steelWidth / 2);
        }
        if (shape == ColumnShape.ENCASED) {
            view.dimension(Side.LEFT, "h_c", -depth / 2, depth / 2)
                    .dimension(Side.BOTTOM, "b_c", -width / 2, width / 2);
        }
        view.label(
                0,
                (steelDepth - wall) / 2,
                values.has(SECTION) ? values.get(SECTION) : Sketches.label(values, T_W, language));
        if (studs) {
            Point foot = ColumnInterface.isTube(values) ? studsInTube(view) : studsOnWeb(view);
            view.label(
                    foot.x(),
                    foot.y(),
                    "Ø" + sketch.figure(values.get(DIAMETER)) + "×" + sketch.figure(values.get(H_SC)));
        }
    }

    /** Returns a point on one of them. */
    private Point studsOnWeb(View view) {
        double[] places = Sketches.centred(values.count(N_R), (steelDepth - 2 * values.get(T_F)) / values.get(N_R));
        for (double y : places) {
            Sketches.stud(values, view, wall / 2, y, 0);
            Sketches.stud(values, view, -wall / 2, y, 180);
        }
        return new Point(values.get(H_SC) / 2, places[0]);
    }

    private Point studsInTube(View view) {
        int count = Math.min(values.count(N_R), 2 * Sketches.MOST);
        double across = width / 2 - wall;
        double up = depth / 2 - wall;
        if (shape == ColumnShape.CIRCULAR_TUBE) {
            for (int i = 0; i < count; i++) {
                double angle = 360.0 * i / count;
                Point foot = new Point(0, 0).towards(angle, across);
                Sketches.stud(values, view, foot.x(), foot.y(), angle + 180);
            }
            return new Point(across - values.get(H_SC) / 2, 0);
        }
        for (int face = 0; face < 4; face++) {
            int onFace = (count + 3 - face) / 4;
            int sign = face % 2 == 0 ? 1 : -1;
            for (double place : Sketches.centred(onFace, 2 * (face < 2 ? up : across) / (onFace + 1))) {
                if (face < 2) {
                    Sketches.stud(values, view, sign * across, place, 90 + 90 * sign);
                } else {
                    Sketches.stud(values, view, place, sign * up, -90 * sign);
                }
            }
        }
        int onFirst = (count + 3) / 4;
        return new Point(across - values.get(H_SC) / 2, up * (onFirst - 1) / (onFirst + 1));
    }

    /** Cut across the web, downwards from the level of the load. */
    private void elevation(View view, Language language) {
        double zone = values.get(L_INTRO, Math.min(2 * Math.min(width, depth), values.get(LENGTH) / 3));
        int rows = studs ? values.count(STUD_ROWS) : 0;
        double step = rows > 0 ? Math.max(5 * values.get(DIAMETER), zone / rows) : 0;
        double first = Math.max(0, (zone - (rows - 1) * step) / 2);
        double shown = 1.2 * Math.max(zone, Math.min(rows, Sketches.MOST) * step);
        boolean tube = ColumnInterface.isTube(values);
        double face = tube ? wall - width / 2 : wall / 2;
        view.rect(Fill.CONCRETE, -width / 2, 0, width, -shown).rect(Fill.STEEL_CUT, face, 0, -wall, -shown);
        if (tube) {
            view.rect(Fill.STEEL_CUT, -face, 0, wall, -shown);
        } else {
            view.line(Pen.HIDDEN, steelWidth / 2, 0, steelWidth / 2, -shown)
                    .line(Pen.HIDDEN, -steelWidth / 2, 0, -steelWidth / 2, -shown);
        }
        for (int i = 0; i < Math.min(rows, Sketches.MOST); i++) {
            Sketches.stud(values, view, -face, -first - i * step, 180);
            if (!tube || values.get(N_R) > 1) {
                Sketches.stud(values, view, face, -first - i * step, 0);
            }
        }
        view.line(Pen.DIAGRAM.with(Pen.Dash.DASHED), -width / 2, -zone, width / 2, -zone)
                .breakLine(-width / 2, -shown, width / 2, -shown)
                .dimension(Side.LEFT, "l_intro", -zone, 0);
        load(view, tube, language);
    }

    private void load(View view, boolean tube, Language language) {
        LoadPath path = values.get(LOAD_TO);
        double plate = path == LoadPath.END_PLATE ? width : path == LoadPath.PART_PLATE ? width / 2 : 0;
        double thickness = plate > 0 ? width / 14 : 0;
        if (plate > 0) {
            view.rect(Fill.STEEL_CUT, -plate / 2, 0, plate, thickness);
        }
        double x = tube && path == LoadPath.STEEL
                ? (width - wall) / 2
                : !tube && path == LoadPath.CONCRETE ? width / 3 : 0;
        view.force(x, thickness, -90, Sketches.label(values, N_ED, language));
    }
}
