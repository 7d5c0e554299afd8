package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.A2;
import static org.rigel.code.precast.PrecastSymbols.A3;
import static org.rigel.code.precast.PrecastSymbols.A_BASE;
import static org.rigel.code.precast.PrecastSymbols.BAR;
import static org.rigel.code.precast.PrecastSymbols.BC;
import static org.rigel.code.precast.PrecastSymbols.BLINDING;
import static org.rigel.code.precast.PrecastSymbols.COVER;
import static org.rigel.code.precast.PrecastSymbols.DEPTH;
import static org.rigel.code.precast.PrecastSymbols.H1;
import static org.rigel.code.precast.PrecastSymbols.H2;
import static org.rigel.code.precast.PrecastSymbols.H3;
import static org.rigel.code.precast.PrecastSymbols.HC;
import static org.rigel.code.precast.PrecastSymbols.HS;
import static org.rigel.code.precast.PrecastSymbols.H_EMBED;
import static org.rigel.code.precast.PrecastSymbols.H_PAD;
import static org.rigel.code.precast.PrecastSymbols.N_BARS;
import static org.rigel.code.precast.PrecastSymbols.PIECES;
import static org.rigel.code.precast.PrecastSymbols.R0;
import static org.rigel.code.precast.PrecastSymbols.S_MESH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Scene;
import org.rigel.drawing.SheetView;
import org.rigel.drawing.Side;
import org.rigel.drawing.View;

/** The pictures of a foundation. Its axis is at x = 0, and heights start at its base. */
final class PadViews extends MemberViews {
    private static final double SCALE = 25;
    private static final double BLINDING_DEPTH = 100;
    private static final double GAP_BELOW = 50;
    private static final double GAP_ABOVE = 75;
    private static final double COLUMN_STUB = 400;

    private final boolean inBuilding;

    /** @param inBuilding whether its top must be where the length of the building's column puts it */
    PadViews(Values values, boolean inBuilding) {
        super(values);
        this.inBuilding = inBuilding;
    }

    /** The plain concrete that a building's foundation needs under it, to reach both its column and its depth. */
    static double bed(Values pad) {
        return Math.max(0, Math.rint(pad.get(DEPTH) - pad.get(H_PAD) - ColumnDetailing.BURIED));
    }

    /** The outline of the steps, about an axis and up from a level, with more points across the top. */
    static double[] profile(Values pad, double axis, double base, double... acrossTop) {
        List<Point> right = new ArrayList<>();
        double level = base;
        for (Quantity[] step : steps(pad)) {
            right.add(new Point(pad.get(step[0]) / 2, level));
            level += pad.get(step[1]);
            right.add(new Point(pad.get(step[0]) / 2, level));
        }
        DoubleStream up = right.stream().flatMapToDouble(point -> DoubleStream.of(axis + point.x(), point.y()));
        DoubleStream down = IntStream.range(0, right.size())
                .mapToObj(i -> right.get(right.size() - 1 - i))
                .flatMapToDouble(point -> DoubleStream.of(axis - point.x(), point.y()));
        return Stations.joined(up.toArray(), acrossTop, down.toArray());
    }

    /** The side and the height of each step, from the lowest. */
    private static List<Quantity[]> steps(Values pad) {
        return Stream.of(new Quantity[] {A_BASE, H1}, new Quantity[] {A2, H2}, new Quantity[] {A3, H3})
                .filter(step -> step[1] != H3 || pad.acts(H3))
                .toList();
    }

    @Override
    double cover() {
        return size(COVER);
    }

    @Override
    List<Text> notes() {
        List<Text> notes = new ArrayList<>(
                List.of(text("sheet.note.soil", member(), R0.unit().amount(size(R0)))));
        if (inBuilding && bed(values) > 0) {
            notes.add(text("sheet.note.bed", member()));
        }
        return notes;
    }

    @Override
    void sketch(Function<Text, View> views, Language language) {
        double[] outline = profile(values, 0, 0);
        if (values.has(PIECES)) {
            Text mesh = text("sketch.spaced", bySize(language).apply(Piece.Role.MESH), size(S_MESH));
            section(views.apply(text("sketch.with-mesh", mesh)), "");
        } else {
            views.apply(text("sketch.cut")).polygon(Fill.NONE, outline).dimension(Side.BOTTOM, edges());
        }
        plan(views.apply(text("sketch.plan")));
    }

    @Override
    List<Scene> views(Drafter drafter) {
        String name = drafter.nextSection();
        SheetView plan = drafter.view(text("sheet.plan", member()), SCALE).section(Side.TOP, 0, name);
        plan(plan);
        SheetView cut = drafter.section(member(), name, SCALE);
        section(cut, piece(Piece.Role.MESH).assembly().mark());
        surroundings(cut, drafter);
        return List.of(cut.scene(), plan.scene(), meshApart(drafter).scene());
    }

    private double[] edges() {
        return steps(values).stream()
                .flatMapToDouble(step -> DoubleStream.of(-size(step[0]) / 2, size(step[0]) / 2))
                .toArray();
    }

    private double[] bars() {
        return Stations.centred(0, values.count(N_BARS), size(S_MESH));
    }

    private void plan(View view) {
        double half = size(A_BASE) / 2;
        double bc = size(BC);
        double hc = values.get(HC, bc);
        steps(values)
                .forEach(step ->
                        view.rect(Fill.NONE, -size(step[0]) / 2, -size(step[0]) / 2, size(step[0]), size(step[0])));
        for (double gap : new double[] {GAP_BELOW, GAP_ABOVE}) {
            view.rect(
                    gap == GAP_BELOW ? Fill.THIN : Fill.NONE, -bc / 2 - gap, -hc / 2 - gap, bc + 2 * gap, hc + 2 * gap);
        }
        view.centreLine(-half, 0, half, 0)
                .centreLine(0, -half, 0, half)
                .dimension(Side.BOTTOM, Stations.within(-bc / 2 - GAP_ABOVE, bc / 2 + GAP_ABOVE, edges()))
                .dimension(Side.BOTTOM, -half, half)
                .dimension(Side.LEFT, Stations.within(-hc / 2 - GAP_ABOVE, hc / 2 + GAP_ABOVE, edges()))
                .dimension(Side.LEFT, -half, half);
    }

    private void section(View view, String mesh) {
        double half = size(A_BASE) / 2;
        double face = size(BC) / 2;
        double top = size(H_PAD);
        double bottom = top - size(HS);
        double foot = Math.max(bottom, top - size(H_EMBED));
        double stub = top + COLUMN_STUB;
        double lower = size(COVER) + size(BAR) / 2;
        double[] bars = bars();
        double reach = piece(Piece.Role.MESH).length() / 2;
        view.polygon(
                        Fill.NONE,
                        profile(
                                values,
                                0,
                                0,
                                face + GAP_ABOVE,
                                top,
                                face + GAP_BELOW,
                                bottom,
                                -face - GAP_BELOW,
                                bottom,
                                -face - GAP_ABOVE,
                                top))
                .line(Pen.HIDDEN, -face, stub, -face, foot, face, foot, face, stub)
                .breakLine(-face, stub, face, stub)
                .line(Pen.BAR, -reach, lower, reach, lower);
        Arrays.stream(bars).forEach(x -> view.bar(x, lower + size(BAR), size(BAR)));
        view.dimension(Side.TOP, edges())
                .dimension(Side.BOTTOM, -half, half)
                .dimension(Side.TOP, -face - GAP_ABOVE, -face, face, face + GAP_ABOVE)
                .dimension(Side.LEFT, 0, size(H1), size(H1) + size(H2), top)
                .dimension(Side.LEFT, 0, top)
                .dimension(Side.RIGHT, 0, bottom, foot, top)
                .label(Stations.nearest(bars, -0.75 * half), lower + size(BAR), mesh);
    }

    /** What only a sheet shows: the blinding or the bed, the bottom of the socket, and the levels. */
    private void surroundings(SheetView view, Drafter drafter) {
        double half = size(A_BASE) / 2 + BLINDING_DEPTH;
        double face = size(BC) / 2;
        double bed = inBuilding ? bed(values) : 0;
        double base = bed - size(DEPTH);
        double under = bed > 0 ? bed : values.is(BLINDING) ? BLINDING_DEPTH : 0;
        if (under > 0) {
            view.rect(Fill.HATCHED, -half, -under, 2 * half, under)
                    .dimension(Side.LEFT, -under, 0)
                    .label(0.9 * half, -under / 2, drafter.say(text(bed > 0 ? "sheet.bed" : "sheet.blinding")));
        }
        if (bed > 0) {
            view.level(Side.RIGHT, -bed, drafter.level(-size(DEPTH)));
        }
        view.level(Side.RIGHT, 0, drafter.level(base))
                .level(Side.RIGHT, size(H_PAD), drafter.level(base + size(H_PAD)))
                .dimension(Side.BOTTOM, -face - GAP_BELOW, -face, face, face + GAP_BELOW)
                .label(face + GAP_BELOW / 2, size(H_PAD) - size(HS) / 3, drafter.say(text("sheet.grout")));
    }

    private SheetView meshApart(Drafter drafter) {
        Piece piece = piece(Piece.Role.MESH);
        double reach = piece.length() / 2;
        double[] bars = bars();
        SheetView view = drafter.view(piece.assembly(), SCALE);
        Arrays.stream(bars)
                .forEach(at -> view.line(LIGHT_BAR, at, -reach, at, reach).line(LIGHT_BAR, -reach, at, reach, at));
        for (Side side : List.of(Side.BOTTOM, Side.LEFT)) {
            view.dimension(side, Stations.within(-reach, reach, bars)).dimension(side, -reach, reach);
        }
        double last = bars[bars.length - 1];
        double between = Stations.nearest(bars, 0.5 * reach) - size(S_MESH) / 2;
        view.label(last, between, position(Piece.Role.MESH)).label(between, last, position(Piece.Role.MESH));
        return view;
    }
}
