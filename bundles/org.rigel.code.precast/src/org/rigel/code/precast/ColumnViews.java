package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.BAR;
import static org.rigel.code.precast.PrecastSymbols.BAR_W;
import static org.rigel.code.precast.PrecastSymbols.BC;
import static org.rigel.code.precast.PrecastSymbols.CAGE;
import static org.rigel.code.precast.PrecastSymbols.E;
import static org.rigel.code.precast.PrecastSymbols.HC;
import static org.rigel.code.precast.PrecastSymbols.H_EMBED;
import static org.rigel.code.precast.PrecastSymbols.H_GIRDER;
import static org.rigel.code.precast.PrecastSymbols.H_STOREY;
import static org.rigel.code.precast.PrecastSymbols.LENGTH;
import static org.rigel.code.precast.PrecastSymbols.N;
import static org.rigel.code.precast.PrecastSymbols.N_BARS;
import static org.rigel.code.precast.PrecastSymbols.N_W;
import static org.rigel.code.precast.PrecastSymbols.S_W;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Scene;
import org.rigel.drawing.SheetView;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.View;

/** The pictures of a column. Heights start at its foot, and x runs along the side bc. */
final class ColumnViews extends MemberViews {
    static final double CORBEL = 250;

    private static final double SCALE = 10;
    private static final double FIRST_TIE = 30;
    private static final double SHOWN_OF_SHAFT = 1100;
    private static final double SHOWN_OF_OTHERS = 750;
    private static final double HIGHEST = 5200;

    private final double slabDepth;

    /** @param slabDepth of the slabs on the girders; 0 where it is not known */
    ColumnViews(Values values, double slabDepth) {
        super(values);
        this.slabDepth = slabDepth;
    }

    static double corbelDepth(double girderDepth) {
        return Modules.up(0.7 * girderDepth, 50);
    }

    /** A corbel on a face, which projects to the left for a side of -1. */
    static double[] corbel(double face, int side, double top, double depth) {
        double tip = face + side * CORBEL;
        return new double[] {face, top, tip, top, tip, top - tipDepth(depth), face, top - depth};
    }

    private static double tipDepth(double depth) {
        return Math.max(depth - CORBEL, Modules.up(depth / 3, 50));
    }

    @Override
    double cover() {
        return (size(E) - size(BAR)) / 2;
    }

    @Override
    List<Text> notes() {
        String corbels = !hasCorbels() ? "no-corbels" : slabDepth > 0 ? "corbels" : "corbel-level";
        return List.of(
                text("sheet.note." + corbels, member()),
                text(
                        "sheet.note.cage." + values.get(CAGE),
                        piece(Piece.Role.MAIN).assembly().mark()));
    }

    @Override
    void sketch(Function<Text, View> views, Language language) {
        double bc = size(BC);
        View section = views.apply(text("sketch.section")).rect(Fill.NONE, 0, 0, bc, values.get(HC, bc));
        Function<Piece.Role, String> name = bySize(language);
        crossSection(section, role -> switch (role) {
            case MAIN -> values.count(N_BARS) + name.apply(role);
            case TIE_ALONG_B ->
                text("sketch.spaced", name.apply(role), size(S_W)).in(language);
            default -> "";
        });
        views.apply(text("sketch.elevation"))
                .rect(Fill.NONE, 0, 0, bc, size(LENGTH))
                .force(
                        bc / 2,
                        size(LENGTH),
                        -90,
                        Sketch.symbol("N") + " = " + N.unit().amount(size(N)).in(language))
                .dimension(Side.LEFT, 0, size(H_EMBED), ground(), floor(), size(LENGTH))
                .dimension(Side.RIGHT, 0, size(LENGTH));
    }

    @Override
    List<Scene> views(Drafter drafter) {
        String name = drafter.nextSection();
        BrokenAxis axis = axis();
        SheetView cut = drafter.section(member(), name, SCALE);
        crossSection(cut.rect(Fill.THIN, 0, 0, size(BC), size(HC)), this::position);
        SheetView bars =
                reinforcement(drafter, axis).section(Side.BOTTOM, axis.at(ground()) + SHOWN_OF_SHAFT / 4, name);
        return List.of(SheetView.row(List.of(formwork(drafter, axis), bars, cageApart(drafter, axis))), cut.scene());
    }

    private double ground() {
        return size(H_EMBED) + ColumnDetailing.BURIED;
    }

    private double floor() {
        return ground() + size(H_STOREY);
    }

    /** There are none without a girder, or in a storey too low to hold them. */
    private boolean hasCorbels() {
        return values.has(H_GIRDER) && corbelFoot() > ground() + SHOWN_OF_SHAFT / 2;
    }

    private double corbelTop() {
        return floor() - slabDepth - size(H_GIRDER);
    }

    private double corbelFoot() {
        return corbelTop() - corbelDepth(size(H_GIRDER));
    }

    /** The shaft is broken; so are the lengths in the socket and in the floor, where the sheet is too low for them. */
    private BrokenAxis axis() {
        double shaftTop = hasCorbels() ? corbelFoot() : floor();
        BrokenAxis shaftAlone = new BrokenAxis().shorten(ground(), shaftTop, SHOWN_OF_SHAFT);
        if (shaftAlone.at(size(LENGTH)) <= HIGHEST) {
            return shaftAlone;
        }
        BrokenAxis axis =
                new BrokenAxis().shorten(0, size(H_EMBED), SHOWN_OF_OTHERS).shorten(ground(), shaftTop, SHOWN_OF_SHAFT);
        return hasCorbels() ? axis.shorten(corbelTop(), floor(), SHOWN_OF_OTHERS) : axis;
    }

    /** The heights at which its parts meet. */
    private double[] joints() {
        return hasCorbels()
                ? new double[] {0, size(H_EMBED), ground(), corbelFoot(), corbelTop(), floor(), size(LENGTH)}
                : new double[] {0, size(H_EMBED), ground(), floor(), size(LENGTH)};
    }

    private double[] barsAlong(Quantity side) {
        double edge = Math.ceil(size(E) / 2);
        return Stations.even(edge, size(side) - edge, values.count(N_BARS) / 4 + 1);
    }

    private double[] ties() {
        return Stations.between(FIRST_TIE, size(LENGTH) - FIRST_TIE, values.count(N_W), size(S_W));
    }

    /** A tie lies on the outer side of the bars that it joins. */
    private double tieBeside(double bar, Quantity side) {
        return bar + (bar < size(side) / 2 ? -1 : 1) * (size(BAR) + size(BAR_W)) / 2;
    }

    private void crossSection(View view, Function<Piece.Role, String> name) {
        view.dimension(Side.BOTTOM, 0, size(BC)).dimension(Side.LEFT, 0, values.get(HC, size(BC)));
        double bc = size(BC);
        double hc = size(HC);
        double[] xs = barsAlong(BC);
        double[] ys = barsAlong(HC);
        int last = xs.length - 1;
        for (int i = 0; i <= last; i++) {
            view.line(Pen.BAR, END_COVER, tieBeside(ys[i], HC), bc - END_COVER, tieBeside(ys[i], HC))
                    .line(Pen.BAR, tieBeside(xs[i], BC), END_COVER, tieBeside(xs[i], BC), hc - END_COVER);
            for (int j = 0; j <= last; j++) {
                if (i % last == 0 || j % last == 0) {
                    view.bar(xs[i], ys[j], size(BAR));
                }
            }
        }
        view.dimension(Side.BOTTOM, Stations.within(0, bc, xs))
                .dimension(Side.LEFT, Stations.within(0, hc, ys))
                .dimension(Side.TOP, 0, cover())
                .label(xs[last], ys[last], name.apply(Piece.Role.MAIN))
                .label((xs[last - 1] + xs[last]) / 2, tieBeside(ys[last], HC), name.apply(Piece.Role.TIE_ALONG_B))
                .label(tieBeside(xs[last], BC), (ys[0] + ys[1]) / 2, name.apply(Piece.Role.TIE_ALONG_H));
    }

    private void outline(View view, BrokenAxis axis, Pen pen) {
        double bc = size(BC);
        double top = axis.at(size(LENGTH));
        view.line(pen, 0, 0, bc, 0).line(pen, 0, top, bc, top);
        double[] joints = joints();
        for (double face : new double[] {0, bc}) {
            for (int i = 1; i < joints.length; i++) {
                if (hasCorbels() && joints[i] == corbelTop()) {
                    view.line(pen, corbel(face, face == 0 ? -1 : 1, axis.at(corbelTop()), corbelTop() - corbelFoot()));
                } else {
                    axis.line(view, pen, face, joints[i - 1], joints[i]);
                }
            }
        }
        axis.drawBreaks(view, 0, bc);
    }

    private SheetView formwork(Drafter drafter, BrokenAxis axis) {
        double bc = size(BC);
        SheetView view = drafter.view(text("sheet.formwork", member()), SCALE);
        outline(view, axis, Pen.OUTLINE);
        if (hasCorbels()) {
            double seat = axis.at(corbelTop());
            double tip = seat - tipDepth(corbelTop() - corbelFoot());
            view.dimension(Side.BOTTOM, -CORBEL, 0, bc, bc + CORBEL)
                    .dimension(Side.RIGHT, axis.at(corbelFoot()), tip, seat)
                    .text(bc / 2, (seat + tip) / 2, drafter.say(text("sheet.corbel")));
        } else {
            view.dimension(Side.BOTTOM, 0, bc);
        }
        axis.dimension(view, Side.LEFT, drafter, joints());
        axis.dimension(view, Side.LEFT, drafter, 0, size(LENGTH));
        for (double height : new double[] {0, size(H_EMBED), ground(), floor(), size(LENGTH)}) {
            view.level(Side.RIGHT, axis.at(height), drafter.level(height - ground()));
        }
        return view;
    }

    private void cage(View view, BrokenAxis axis) {
        for (double x : barsAlong(BC)) {
            axis.line(view, Pen.BAR, x, END_COVER, size(LENGTH) - END_COVER);
        }
        Arrays.stream(ties()).filter(axis::shows).map(axis::at).forEach(y -> {
            view.line(LIGHT_BAR, END_COVER, y, size(BC) - END_COVER, y);
            Arrays.stream(barsAlong(BC)).forEach(x -> view.bar(tieBeside(x, BC), y + size(BAR_W), size(BAR_W)));
        });
    }

    private SheetView reinforcement(Drafter drafter, BrokenAxis axis) {
        double length = size(LENGTH);
        SheetView view = drafter.view(text("sheet.reinforcement", member()), SCALE);
        outline(view, axis, Pen.THIN);
        cage(view, axis);
        axis.dimension(view, Side.LEFT, drafter, 0, END_COVER, length - END_COVER, length);
        view.dimension(Side.BOTTOM, 0, size(BC))
                .label(
                        size(BC) - size(E) / 2,
                        axis.at(floor()) + ColumnDetailing.SPLICE / 2,
                        piece(Piece.Role.MAIN).assembly().mark());
        return view;
    }

    private SheetView cageApart(Drafter drafter, BrokenAxis axis) {
        double length = size(LENGTH);
        double far = size(BC) - END_COVER;
        double[] xs = barsAlong(BC);
        double[] ties = ties();
        int last = ties.length - 1;
        SheetView view = drafter.view(piece(Piece.Role.MAIN).assembly(), SCALE);
        cage(view, axis);
        axis.drawBreaks(view, END_COVER, far);
        double from = axis.showing(ties[1]);
        double to = axis.showing(ties[last - 1]);
        double top = axis.at(ties[last]);
        view.dimension(Side.LEFT, END_COVER, ties[0])
                .dimension(Side.LEFT, ties[0], from, drafter.length(ties[1] - ties[0]))
                .dimension(
                        Side.LEFT,
                        from,
                        to,
                        (last - 2) + "×" + drafter.length(size(S_W)) + "=" + drafter.length(ties[last - 1] - ties[1]))
                .dimension(Side.LEFT, to, top, drafter.length(ties[last] - ties[last - 1]))
                .dimension(Side.LEFT, top, axis.at(length - END_COVER));
        axis.dimension(view, Side.LEFT, drafter, END_COVER, length - END_COVER);
        view.dimension(Side.BOTTOM, Stations.within(END_COVER, far, xs))
                .dimension(Side.BOTTOM, END_COVER, far)
                .label(xs[xs.length - 1], axis.at(floor()), position(Piece.Role.MAIN))
                .label((xs[0] + xs[1]) / 2, top, position(Piece.Role.TIE_ALONG_B))
                .label(tieBeside(xs[xs.length - 1], BC), top + size(BAR_W), position(Piece.Role.TIE_ALONG_H));
        return view;
    }
}
