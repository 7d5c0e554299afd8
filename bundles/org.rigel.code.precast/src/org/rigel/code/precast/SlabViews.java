package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.B1;
import static org.rigel.code.precast.PrecastSymbols.BAR2;
import static org.rigel.code.precast.PrecastSymbols.BAR_DIST;
import static org.rigel.code.precast.PrecastSymbols.BAR_MESH;
import static org.rigel.code.precast.PrecastSymbols.B_BOT;
import static org.rigel.code.precast.PrecastSymbols.B_TOP;
import static org.rigel.code.precast.PrecastSymbols.H;
import static org.rigel.code.precast.PrecastSymbols.HF;
import static org.rigel.code.precast.PrecastSymbols.LENGTH;
import static org.rigel.code.precast.PrecastSymbols.S_MESH;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.calc.Values;
import org.rigel.calc.data.Interpolation;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Scene;
import org.rigel.drawing.SheetView;
import org.rigel.drawing.Side;
import org.rigel.drawing.View;

/** The pictures of a ribbed slab. Across it, x starts at the foot of the left rib. */
final class SlabViews extends BeamViews {
    /** How much narrower the top is than the bottom, on each side. */
    private static final double DRAFT = 10;

    SlabViews(Values values) {
        super(values);
    }

    @Override
    void sketch(Function<Text, View> views, Language language) {
        double[] outline = outline();
        View whole = views.apply(text("sketch.section")).polygon(Fill.NONE, outline);
        sizes(whole);
        bars(whole, bySize(language));
        double h = size(H);
        double soffit = h - size(HF);
        double cut = 2 * ribTop();
        View rib = views.apply(text("sketch.rib"))
                .line(Pen.OUTLINE, cut, h, DRAFT, h, 0, 0, size(B_BOT), 0, ribTop(), soffit, cut, soffit)
                .breakLine(cut, soffit, cut, h)
                .dimension(Side.BOTTOM, 0, size(B_BOT));
        drawCutCage(rib, size(B_BOT) / 2, 1, values.acts(BAR2));
        ribSizes(rib, bySize(language));
        sketchSpan(views);
    }

    @Override
    List<Scene> views(Drafter drafter) {
        String along = drafter.nextSection();
        String across = drafter.nextSection();
        SheetView plan = plan(drafter.view(text("sheet.formwork", member()), scale()))
                .section(Side.TOP, width() / 2, along)
                .section(Side.LEFT, size(LENGTH) / 2, across);
        SheetView cut = drafter.section(member(), across, SECTION_SCALE);
        sizes(cut.polygon(Fill.THIN, outline()));
        bars(cut, this::position);
        ribSizes(cut, this::position);
        return List.of(
                SheetView.column(List.of(
                        plan,
                        alongRibs(drafter.section(member(), along, scale())),
                        cageApart(drafter),
                        meshApart(drafter))),
                cut.scene());
    }

    @Override
    List<Text> notes() {
        return Stream.concat(
                        super.notes().stream(),
                        Stream.of(text(
                                "sheet.note.mesh",
                                piece(Piece.Role.MESH).assembly().mark())))
                .toList();
    }

    private double width() {
        return size(B1) - DRAFT;
    }

    /** The inner face of the left rib, under the flange. */
    private double ribTop() {
        return DRAFT + values.get(B_TOP, size(B_BOT) + 20);
    }

    private double[] outline() {
        double w = width();
        double h = size(H);
        double soffit = h - size(HF);
        double foot = size(B_BOT);
        return new double[] {
            0, 0, foot, 0, ribTop(), soffit, w - ribTop(), soffit, w - foot, 0, w, 0, w - DRAFT, h, DRAFT, h
        };
    }

    private void sizes(View view) {
        double w = width();
        double h = size(H);
        double foot = size(B_BOT);
        view.dimension(Side.BOTTOM, 0, foot, w - foot, w)
                .dimension(Side.BOTTOM, 0, w)
                .dimension(Side.TOP, DRAFT, ribTop(), w - ribTop(), w - DRAFT)
                .dimension(Side.TOP, DRAFT, w - DRAFT)
                .dimension(Side.RIGHT, 0, h - size(HF), h)
                .dimension(Side.RIGHT, 0, h);
    }

    private void bars(View view, Function<Piece.Role, String> name) {
        double w = width();
        double foot = size(B_BOT);
        boolean second = values.acts(BAR2);
        drawCutCage(view, foot / 2, 1, second);
        drawCutCage(view, w - foot / 2, -1, second);
        double[] bends = meshBends();
        double[] levels = meshLevels();
        view.line(
                LIGHT_BAR,
                IntStream.range(0, 2 * bends.length)
                        .mapToDouble(i -> (i % 2 == 0 ? bends : levels)[i / 2])
                        .toArray());
        double[] distribution = distributionBars();
        for (double x : distribution) {
            view.bar(x, distributionLevel(x), size(BAR_DIST));
        }
        double labelled = Stations.nearest(distribution, 0.62 * w);
        view.label(0.42 * w, levels[2], name.apply(Piece.Role.MESH))
                .label(labelled, distributionLevel(labelled), name.apply(Piece.Role.DISTRIBUTION));
    }

    private void ribSizes(View view, Function<Piece.Role, String> name) {
        labelCutCage(
                view.dimension(Side.LEFT, rows(0, size(H), values.acts(BAR2))),
                size(B_BOT) / 2,
                1,
                values.acts(BAR2),
                name);
    }

    /** Where a working bar of the mesh ends, and bends from the top of the flange to its bottom. */
    private double[] meshBends() {
        double w = width();
        double clear = w - 2 * ribTop();
        double high = ribTop() + 0.15 * clear;
        double low = ribTop() + 0.25 * clear;
        return new double[] {DRAFT + END_COVER, high, low, w - low, w - high, w - DRAFT - END_COVER};
    }

    private double[] meshLevels() {
        double high = size(H) - Flange.MESH_AXIS;
        double low = size(H) - size(HF) + Flange.MESH_AXIS;
        return new double[] {high, high, low, low, high, high};
    }

    private double[] distributionBars() {
        return Stations.centred(
                width() / 2, piece(Piece.Role.DISTRIBUTION).count(), BeamQuantities.DISTRIBUTION_SPACING);
    }

    /** A distribution bar lies on the inner side of the working ones. */
    private double distributionLevel(double x) {
        double level = Interpolation.linear(meshBends(), meshLevels(), x);
        return level + Math.copySign((size(BAR_MESH) + size(BAR_DIST)) / 2, size(H) - size(HF) / 2 - level);
    }

    private double[] workingBars() {
        return Stations.centred(size(LENGTH) / 2, piece(Piece.Role.MESH).count(), size(S_MESH));
    }

    private SheetView plan(SheetView view) {
        double length = size(LENGTH);
        double w = width();
        double rib = size(B_BOT);
        double reach = loop().headRadius();
        view.rect(Fill.NONE, 0, 0, length, w);
        for (double y : new double[] {ribTop(), w - ribTop()}) {
            view.line(Pen.HIDDEN, 0, y, length, y);
        }
        for (double x : loops()) {
            view.line(Pen.BAR, x - reach, rib / 2, x + reach, rib / 2)
                    .line(Pen.BAR, x - reach, w - rib / 2, x + reach, w - rib / 2);
        }
        view.label(loops()[1], w - rib / 2, position(Piece.Role.LOOP))
                .dimension(Side.BOTTOM, Stations.within(0, length, loops()))
                .dimension(Side.BOTTOM, 0, length)
                .dimension(Side.LEFT, 0, rib / 2, w - rib / 2, w)
                .dimension(Side.LEFT, 0, w);
        return view;
    }

    private SheetView alongRibs(SheetView view) {
        double soffit = size(H) - size(HF);
        double level = meshLevels()[2];
        double[] bars = workingBars();
        view.line(Pen.THIN, 0, soffit, size(LENGTH), soffit);
        for (double x : bars) {
            view.bar(x, level, size(BAR_MESH));
        }
        view.label(
                        Stations.nearest(bars, 0.6 * size(LENGTH)),
                        level,
                        piece(Piece.Role.MESH).assembly().mark())
                .dimension(Side.RIGHT, 0, soffit, size(H));
        return longitudinalSection(view);
    }

    private SheetView meshApart(Drafter drafter) {
        double end = size(LENGTH) - END_COVER;
        double near = DRAFT + END_COVER;
        double far = width() - near;
        double[] working = workingBars();
        double[] distribution = distributionBars();
        SheetView view = drafter.view(piece(Piece.Role.MESH).assembly(), scale());
        Arrays.stream(working).forEach(x -> view.line(LIGHT_BAR, x, near, x, far));
        Arrays.stream(distribution).forEach(y -> view.line(LIGHT_BAR, END_COVER, y, end, y));
        view.dimension(Side.BOTTOM, Stations.within(END_COVER, end, working))
                .dimension(Side.BOTTOM, END_COVER, end)
                .dimension(Side.LEFT, Stations.within(near, far, distribution))
                .dimension(Side.LEFT, near, far)
                .label(
                        working[working.length - 1],
                        distribution[0] + BeamQuantities.DISTRIBUTION_SPACING / 2,
                        position(Piece.Role.MESH))
                .label(end, distribution[distribution.length - 1], position(Piece.Role.DISTRIBUTION));
        return view;
    }
}
