package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;
import static org.rigel.code.ferrocement.FerrocementSymbols.BAR;
import static org.rigel.code.ferrocement.FerrocementSymbols.BETA;
import static org.rigel.code.ferrocement.FerrocementSymbols.DIAMETER;
import static org.rigel.code.ferrocement.FerrocementSymbols.D_SW;
import static org.rigel.code.ferrocement.FerrocementSymbols.D_WALL;
import static org.rigel.code.ferrocement.FerrocementSymbols.H;
import static org.rigel.code.ferrocement.FerrocementSymbols.LAYOUT;
import static org.rigel.code.ferrocement.FerrocementSymbols.MESH;
import static org.rigel.code.ferrocement.FerrocementSymbols.N_MESH;
import static org.rigel.code.ferrocement.FerrocementSymbols.STIRRUP;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;
import static org.rigel.code.ferrocement.FerrocementSymbols.S_WALL;
import static org.rigel.code.ferrocement.FerrocementSymbols.TENDON;
import static org.rigel.code.ferrocement.FerrocementSymbols.THICKNESS;
import static org.rigel.code.ferrocement.FerrocementSymbols.WIDTH;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.code.ferrocement.model.Layout;
import org.rigel.concrete.Bars;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.View;

/** A section with its meshes and bars, and a piece of its main wall at a larger scale. It needs only the inputs. */
final class SectionSketch {
    private static final Pen MESH_PEN = Pen.DIAGRAM;
    private static final Quantity COVER = SYMBOLS.quantity("cover");
    private static final Quantity N_WEBS = SYMBOLS.quantity("n_webs");
    private static final Quantity S_SW = SYMBOLS.quantity("s_sw");
    private static final int MOST_MESHES = 16;
    private static final int MOST_BARS = 24;
    private static final int MOST_WIRES = 40;

    private final Values values;
    private final Sketch sketch;
    private final Language language;

    SectionSketch(Values values, Sketch sketch, Language language) {
        this.values = values;
        this.sketch = sketch;
        this.language = language;
    }

    void draw(Form form) {
        switch (form) {
            case PLATE -> plate();
            case BEAM -> {
                beam();
                wall(view("sketch.web"), "t_w", values.get(Wall.WEB.thickness), 2.8);
            }
            case RING -> {
                ring();
                wall(view("sketch.wall"), "t", values.get(THICKNESS), 2.8);
            }
        }
    }

    private View view(String caption, Object... arguments) {
        return sketch.view(words(caption, arguments));
    }

    private String words(String key, Object... arguments) {
        return MESSAGES.text(key, arguments).in(language);
    }

    private void plate() {
        double t = values.get(THICKNESS);
        double b = values.get(WIDTH);
        double length = Math.min(b, 5 * t);
        View view = view("sketch.plate", WIDTH.unit().amount(b));
        wall(view, "t", t, length / t);
        for (Row row : drawableRows()) {
            double pitch = b / count(row);
            // Half a pitch aside, to clear the wall bars
            double first = values.has(D_WALL) ? Math.min(pitch / 2, length / 4) : 0;
            double last = spread(view, first, pitch, length, level(row, t), values.get(row.diameter));
            mark(view, row, last, t);
        }
    }

    /** A piece of a wall, lying flat, so many thicknesses long. */
    private void wall(View view, String symbol, double t, double thicknesses) {
        double half = thicknesses * t / 2;
        view.rect(Fill.CONCRETE, -half, 0, 2 * half, t).dimension(Side.LEFT, symbol, 0, t);
        if (values.has(MESH) && values.acts(N_MESH)) {
            meshes(view, t, half);
        }
        if (values.has(D_WALL) && values.has(S_WALL)) {
            spread(view, 0, values.get(S_WALL), 2 * half, t / 2, values.get(D_WALL));
            view.label(0, t / 2, spaced(D_WALL, BAR, S_WALL));
        }
    }

    /** The outer meshes lie at their cover; the others are spread between, or packed next to them where there are bars. */
    private void meshes(View view, double t, double half) {
        Optional<Meshes.Entry> mesh = Meshes.find(values);
        double wire = mesh.map(Meshes.Entry::wire).orElse(1.0);
        double pitch = Math.max(wire + mesh.map(Meshes.Entry::opening).orElse(9.0), 2 * half / MOST_WIRES);
        int count = Math.min(values.count(N_MESH), MOST_MESHES);
        double cover = values.get(COVER);
        double outer = cover + wire / 2;
        boolean oneSided = values.is(LAYOUT, Layout.TENSION_SIDE);
        double even = (t - 2 * outer) / Math.max(1, count - 1);
        double step = oneSided || Detailing.hasSteel(values) ? Math.min(even, 2 * wire) : even;
        double level = outer;
        for (int i = 0; i < count; i++) {
            level = oneSided || 2 * i < count ? outer + i * step : t - outer - (count - 1 - i) * step;
            view.line(MESH_PEN, -half, level, half, level);
            for (double x = pitch * (0.25 + i % 2 / 2.0) - half; x < half; x += pitch) {
                view.circle(Fill.TINT, x, level + (2 * level < t ? wire : -wire) / 2, wire);
            }
        }
        view.dimension(Side.RIGHT, 0, cover).label(-half / 2, level, values.count(N_MESH) + " × " + values.get(MESH));
    }

    /** Draws the bars of a row that fall within a length, and returns the place of the last. */
    private static double spread(View view, double first, double pitch, double length, double level, double diameter) {
        double last = first;
        for (int i = -MOST_BARS; i <= MOST_BARS; i++) {
            double x = first + i * pitch;
            if (i == 0 || Math.abs(x) + diameter / 2 < length / 2) {
                view.bar(x, level, diameter);
                last = x;
            }
        }
        return last;
    }

    private void ring() {
        double outer = values.get(DIAMETER);
        double t = values.get(THICKNESS);
        double radius = (outer - t) / 2;
        View view = view("check.section")
                .ring(Fill.CONCRETE, 0, 0, outer, outer - 2 * t)
                .arc(MESH_PEN, 0, 0, radius, 0, 360)
                .centreLine(-outer / 2, 0, outer / 2, 0)
                .centreLine(0, -outer / 2, 0, outer / 2)
                .dimension(Side.BOTTOM, "D", -outer / 2, outer / 2)
                .dimension(Side.RIGHT, "t", outer / 2 - t, outer / 2);
        if (values.has(D_WALL) && values.has(S_WALL)) {
            long count = Math.min(Math.round(2 * Math.PI * radius / values.get(S_WALL)), 4 * MOST_BARS);
            for (int i = 0; i < count; i++) {
                double angle = 2 * Math.PI * i / count;
                view.bar(radius * Math.sin(angle), radius * Math.cos(angle), values.get(D_WALL));
            }
        }
    }

    /** The section as it is calculated, with its webs gathered into one. */
    private void beam() {
        double h = values.get(H);
        double tw = values.get(Wall.WEB.thickness);
        double web = values.get(N_WEBS) * tw / Math.cos(values.get(BETA));
        double top = values.get(Flange.TOP.width, web) / 2;
        double bottom = values.get(Flange.BOTTOM.width, web) / 2;
        double under = h - Flange.TOP.thickness(values);
        double over = Flange.BOTTOM.thickness(values);
        boolean reduced = values.count(N_WEBS) > 1 || values.acts(BETA);
        double[] right = {bottom, 0, bottom, over, web / 2, over, web / 2, under, top, under, top, h};
        View view = view(reduced ? "sketch.reduced" : "check.section")
                .polygon(Fill.CONCRETE, mirrored(right))
                .line(MESH_PEN, 0, over / 2, 0, (h + under) / 2)
                .dimension(Side.LEFT, "h", 0, h)
                .dimension(Side.BOTTOM, "b_w", -web / 2, web / 2);
        flange(view, Flange.TOP, Side.TOP, under, h);
        flange(view, Flange.BOTTOM, Side.BOTTOM, 0, over);
        if (reduced) {
            Text slope = BETA.unit().amount(values.get(BETA));
            String key = values.acts(BETA) ? "sketch.sloping-webs" : "sketch.webs";
            view.label(-web / 2, h / 2, words(key, values.count(N_WEBS), sketch.figure(tw), slope));
        }
        if (values.has(D_SW) && values.has(S_SW)) {
            view.label(0, 0.65 * h, words("sketch.stirrups", spaced(D_SW, STIRRUP, S_SW)));
        }
        for (Row row : drawableRows()) {
            double level = level(row, h);
            double width = level > under ? 2 * top : level < over ? 2 * bottom : web;
            long count = Math.max(1, Math.min(Math.round(count(row)), MOST_BARS));
            double pitch = width / count;
            for (int i = 0; i < count; i++) {
                view.bar((i + 0.5) * pitch - width / 2, level, values.get(row.diameter));
            }
            mark(view, row, (width - pitch) / 2, h);
        }
    }

    private static double[] mirrored(double[] right) {
        double[] outline = Arrays.copyOf(right, 2 * right.length);
        for (int i = 0; i < right.length; i += 2) {
            outline[outline.length - 2 - i] = -right[i];
            outline[outline.length - 1 - i] = right[i + 1];
        }
        return outline;
    }

    private void flange(View view, Flange flange, Side side, double from, double to) {
        if (!flange.isIn(values) || !values.has(flange.width)) {
            return;
        }
        double half = values.get(flange.width) / 2;
        double working = values.get(flange.effectiveWidth, 2 * half) / 2;
        double middle = (from + to) / 2;
        view.line(MESH_PEN, -half, middle, half, middle)
                .dimension(side, "b_f", -half, half)
                .dimension(Side.RIGHT, from, to);
        if (working < half) {
            view.dimension(side, "b_f,eff", -working, working);
        }
        double meshes = values.get(flange.wall.meshes, values.get(N_MESH, 0));
        if (meshes != values.get(N_MESH, 0)) {
            view.label(-0.8 * half, middle, words("sketch.meshes", Math.round(meshes)));
        }
    }

    private List<Row> drawableRows() {
        return Row.allOf(values).stream()
                .filter(row -> values.has(row.diameter) && values.has(row.inset))
                .toList();
    }

    private double count(Row row) {
        return values.get(row.amount) / (row == Row.TENDONS ? Bars.areaOf(values.get(row.diameter)) : 1);
    }

    private double level(Row row, double h) {
        return row.face == Face.BOTTOM ? values.get(row.inset) : h - values.get(row.inset);
    }

    /** Labels a row at one of its bars, and dimensions it from its face. */
    private void mark(View view, Row row, double x, double h) {
        String amount = row.amount.unit().amount(values.get(row.amount)).in(language);
        String label = row == Row.TENDONS
                ? sized(row.diameter, TENDON) + ", " + amount
                : amount + " " + sized(row.diameter, BAR);
        view.label(x, level(row, h), label).dimension(Side.LEFT, row.face == Face.BOTTOM ? 0 : h, level(row, h));
    }

    private String sized(Quantity diameter, Word<String> steel) {
        return "Ø" + sketch.figure(values.get(diameter)) + (values.has(steel) ? " " + values.get(steel) : "");
    }

    private String spaced(Quantity diameter, Word<String> steel, Quantity spacing) {
        return words("sketch.spaced", sized(diameter, steel), sketch.figure(values.get(spacing)));
    }
}
