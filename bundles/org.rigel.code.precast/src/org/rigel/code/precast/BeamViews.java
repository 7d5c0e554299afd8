package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.A_1;
import static org.rigel.code.precast.PrecastSymbols.A_2;
import static org.rigel.code.precast.PrecastSymbols.BAR1;
import static org.rigel.code.precast.PrecastSymbols.BAR2;
import static org.rigel.code.precast.PrecastSymbols.BAR_TOP;
import static org.rigel.code.precast.PrecastSymbols.BAR_W;
import static org.rigel.code.precast.PrecastSymbols.COVER;
import static org.rigel.code.precast.PrecastSymbols.C_BAR;
import static org.rigel.code.precast.PrecastSymbols.H;
import static org.rigel.code.precast.PrecastSymbols.L0;
import static org.rigel.code.precast.PrecastSymbols.LENGTH;
import static org.rigel.code.precast.PrecastSymbols.N1;
import static org.rigel.code.precast.PrecastSymbols.S1;
import static org.rigel.code.precast.PrecastSymbols.S2;
import static org.rigel.code.precast.PrecastSymbols.SLING;

import java.util.List;
import java.util.function.Function;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.text.Text;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.SheetView;
import org.rigel.drawing.Side;
import org.rigel.drawing.Support;
import org.rigel.drawing.View;

/** What the pictures of a slab and a girder share: their cages and loops. Along a member, x starts at its end. */
abstract class BeamViews extends MemberViews {
    static final double SECTION_SCALE = 10;

    private static final double FIRST_STIRRUP = 30;
    private static final double LONGEST_AT_20 = 7500;

    BeamViews(Values values) {
        super(values);
    }

    @Override
    final double cover() {
        return size(C_BAR);
    }

    @Override
    List<Text> notes() {
        return List.of(text("sheet.note.lifting", member(), SLING.unit().amount(size(SLING))));
    }

    final double scale() {
        return size(LENGTH) <= LONGEST_AT_20 ? 20 : 25;
    }

    final double[] loops() {
        double overhang = Math.rint(Lifting.OVERHANG * size(LENGTH));
        return new double[] {overhang, size(LENGTH) - overhang};
    }

    final Loop loop() {
        return new Loop(piece(Piece.Role.LOOP));
    }

    final double topBarLevel() {
        return size(H) - Math.max(size(COVER), size(BAR_TOP)) - size(BAR_TOP) / 2;
    }

    /** The left end of the upper main bars. */
    final double secondBarStart() {
        return (size(LENGTH) - piece(Piece.Role.SECOND).length()) / 2;
    }

    final double[] stirrups() {
        int count = piece(Piece.Role.STIRRUP).count();
        int inEnd = values.count(N1);
        double s1 = size(S1);
        double last = size(LENGTH) - FIRST_STIRRUP;
        double inner = FIRST_STIRRUP + inEnd * s1;
        if (count - 2 * inEnd < 2) {
            return Stations.even(FIRST_STIRRUP, last, count);
        }
        return Stations.joined(
                Stations.even(FIRST_STIRRUP, inner - s1, inEnd),
                Stations.between(inner, size(LENGTH) - inner, count - 2 * inEnd, size(S2)),
                Stations.even(size(LENGTH) - inner + s1, last, inEnd));
    }

    /** A cage from the side. */
    final void drawCage(View view) {
        double end = size(LENGTH) - END_COVER;
        for (double x : stirrups()) {
            view.line(LIGHT_BAR, x, END_COVER, x, size(H) - END_COVER);
        }
        view.line(Pen.BAR, END_COVER, size(A_1), end, size(A_1))
                .line(Pen.BAR, END_COVER, topBarLevel(), end, topBarLevel());
        if (values.acts(BAR2)) {
            view.line(Pen.BAR, secondBarStart(), size(A_2), size(LENGTH) - secondBarStart(), size(A_2));
        }
    }

    /** A cage in a cross-section: its stirrup lies to one side of the main bar at x, -1 for the left. */
    final void drawCutCage(View view, double x, int side, boolean withSecond) {
        double stirrup = stirrupBeside(x, side);
        view.line(Pen.BAR, stirrup, END_COVER, stirrup, size(H) - END_COVER)
                .bar(x, size(A_1), size(BAR1))
                .bar(touching(x, side, BAR_TOP), topBarLevel(), size(BAR_TOP));
        if (withSecond) {
            view.bar(touching(x, side, BAR2), size(A_2), size(BAR2));
        }
    }

    final void labelCutCage(View view, double x, int side, boolean withSecond, Function<Piece.Role, String> name) {
        view.label(x, size(A_1), name.apply(Piece.Role.MAIN));
        if (withSecond) {
            view.label(touching(x, side, BAR2), size(A_2), name.apply(Piece.Role.SECOND));
        }
        view.label(touching(x, side, BAR_TOP), topBarLevel(), name.apply(Piece.Role.TOP))
                .label(stirrupBeside(x, side), 0.55 * size(H), name.apply(Piece.Role.STIRRUP));
    }

    private double stirrupBeside(double x, int side) {
        return x + side * (size(BAR1) + size(BAR_W)) / 2;
    }

    private double touching(double x, int side, Quantity bar) {
        return x + side * (size(BAR1) - size(bar)) / 2;
    }

    /** The levels of the bars, between those of two ends. */
    final double[] rows(double bottom, double top, boolean withSecond) {
        return Stations.whole(bottom, size(A_1), size(withSecond ? A_2 : A_1), topBarLevel(), top);
    }

    /** The member cut along, with its cage and loops. */
    final SheetView longitudinalSection(SheetView view) {
        double length = size(LENGTH);
        double h = size(H);
        drawCage(view.rect(Fill.THIN, 0, 0, length, h));
        for (double x : loops()) {
            view.line(Pen.BAR, loop().upright(x, loop().top(h)));
        }
        Piece.Assembly cage = piece(Piece.Role.MAIN).assembly();
        view.label(loops()[1], loop().top(h), position(Piece.Role.LOOP))
                .label(0.3 * length, topBarLevel(), cage.mark())
                .dimension(Side.BOTTOM, 0, END_COVER, length - END_COVER, length)
                .dimension(Side.BOTTOM, 0, length)
                .dimension(Side.LEFT, 0, h);
        return view;
    }

    final SheetView cageApart(Drafter drafter) {
        double length = size(LENGTH);
        double[] stirrups = stirrups();
        SheetView view = drafter.view(piece(Piece.Role.MAIN).assembly(), scale());
        drawCage(view);
        view.dimension(Side.BOTTOM, Stations.within(END_COVER, length - END_COVER, stirrups))
                .dimension(Side.BOTTOM, END_COVER, length - END_COVER)
                .dimension(Side.LEFT, rows(END_COVER, size(H) - END_COVER, values.acts(BAR2)))
                .dimension(Side.LEFT, END_COVER, size(H) - END_COVER)
                .label(length - END_COVER, size(A_1), position(Piece.Role.MAIN))
                .label(stirrups[stirrups.length - 1], 0.6 * size(H), position(Piece.Role.STIRRUP))
                .label(0.7 * length, topBarLevel(), position(Piece.Role.TOP));
        if (values.acts(BAR2)) {
            view.label(
                    length / 2
                            + Math.min(
                                    size(S2) / 3, 0.4 * piece(Piece.Role.SECOND).length()),
                    size(A_2),
                    position(Piece.Role.SECOND));
            if (secondBarStart() > END_COVER) {
                view.dimension(
                        Side.TOP,
                        Stations.whole(END_COVER, secondBarStart(), length - secondBarStart(), length - END_COVER));
            }
        }
        return view;
    }

    /** The member on its supports, with its stirrups. */
    final void sketchSpan(Function<Text, View> views) {
        double length = size(LENGTH);
        double support = (length - size(L0)) / 2;
        View view = views.apply(text("sketch.span")).rect(Fill.NONE, 0, 0, length, size(H));
        view.support(Support.PIN, support, 0, Side.BOTTOM)
                .support(Support.ROLLER, length - support, 0, Side.BOTTOM)
                .dimension(Side.BOTTOM, "l_0", support, length - support)
                .dimension(Side.BOTTOM, 0, length);
        double[] stirrups = stirrups();
        for (double x : stirrups) {
            view.line(Pen.THIN, x, END_COVER, x, size(H) - END_COVER);
        }
        view.line(LIGHT_BAR, END_COVER, size(A_1), length - END_COVER, size(A_1))
                .dimension(Side.TOP, Stations.whole(stirrups));
        if (values.acts(BAR2)) {
            view.line(LIGHT_BAR, secondBarStart(), size(A_2), length - secondBarStart(), size(A_2));
            if (secondBarStart() > END_COVER) {
                view.dimension(Side.BOTTOM, "L_2", secondBarStart(), length - secondBarStart());
            }
        }
    }
}
