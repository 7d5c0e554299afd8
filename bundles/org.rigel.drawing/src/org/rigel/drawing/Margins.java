package org.rigel.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The marks that stand around a view, beyond its dimensions: axes, levels and the traces of sections. */
final class Margins {

    private static final Pen CUT = Pen.black("SECTION", 0.7);
    private static final double STROKE = 7;

    private final List<Mark> marks = new ArrayList<>();

    /** In the order of drawing, from the view outwards. */
    enum Kind {
        LEVEL,
        AXIS,
        CUT_FORWARDS,
        CUT_BACKWARDS
    }

    record Mark(Kind kind, Side side, double place, String text) {}

    void add(Mark mark) {
        marks.add(mark);
    }

    void draw(Paper paper) {
        for (Kind kind : Kind.values()) {
            for (Side side : Side.values()) {
                List<Mark> row = marks.stream()
                        .filter(mark -> mark.kind() == kind && mark.side() == side)
                        .sorted(Comparator.comparingDouble(Mark::place))
                        .toList();
                double[] places = row.stream()
                        .mapToDouble(mark -> paper.along(side, mark.place()))
                        .toArray();
                List<Lettering> texts = row.stream()
                        .map(mark -> new Lettering(
                                mark.text(), kind == Kind.LEVEL ? paper.textSize : SheetView.HEADING_SIZE))
                        .toList();
                switch (kind) {
                    case LEVEL -> levels(paper, side, places, texts);
                    case AXIS -> axes(paper, side, places, texts);
                    case CUT_FORWARDS -> cuts(paper, side, places, texts, 1);
                    case CUT_BACKWARDS -> cuts(paper, side, places, texts, -1);
                }
            }
        }
    }

    private static void axes(Paper paper, Side side, double[] places, List<Lettering> names) {
        double edge = side.edge(paper.bounds());
        double diameter = names.stream().mapToDouble(Callouts::diameter).reduce(8, Math::max);
        double[] centres = Chain.spread(
                places, names.stream().mapToDouble(name -> diameter + 0.5).toArray());
        for (int i = 0; i < places.length; i++) {
            paper.line(
                    Pen.AXIS,
                    side.point(places[i], -side.opposite().edge(paper.body) - 2),
                    side.point(places[i], edge));
            paper.line(Pen.LEADER, side.point(places[i], edge), side.point(centres[i], edge + 3));
            Callouts.encircle(
                    paper,
                    Box.centred(side.point(centres[i], edge + 3 + diameter / 2), diameter, diameter),
                    names.get(i));
        }
    }

    /** From the top down: a mark that moves outwards then passes under its neighbour, not through its figure. */
    private static void levels(Paper paper, Side side, double[] places, List<Lettering> texts) {
        double edge = side.edge(paper.bounds()) + 4;
        for (int i = places.length - 1; i >= 0; i--) {
            Lettering text = texts.get(i);
            double width = text.width() + 1.5;
            double shelf = places[i] + 4;
            double out = edge;
            while (paper.hasText(span(side, places[i], out - 2, shelf + text.height(), out + width))) {
                out += 3;
            }
            Point tip = side.point(places[i], out);
            paper.line(
                    Pen.DIMENSION,
                    side.point(places[i], paper.cornerOn(side, places[i])),
                    side.point(places[i], out + 3));
            paper.line(Pen.TICK, tip.towards(135, 2.8), tip, tip.towards(45, 2.8));
            paper.line(Pen.DIMENSION, tip, side.point(shelf, out), side.point(shelf, out + width));
            paper.write(
                    span(side, places[i], out - 2, shelf + text.height(), out + width),
                    text.in(span(side, shelf, out, shelf + text.height(), out + width), Anchor.MIDDLE, Pen.DIMENSION));
        }
    }

    /** Each trace stands just beyond whatever is drawn at its place. */
    private static void cuts(Paper paper, Side side, double[] places, List<Lettering> names, int way) {
        for (int i = 0; i < places.length; i++) {
            Lettering name = names.get(i);
            double size = Math.max(name.width(), name.height());
            double from = places[i] - way;
            double to = places[i] + way * (7 + size);
            double depth = STROKE + size / 2;
            double out = side.edge(paper.bounds()) + 2;
            while (out - 1 >= side.edge(paper.body) + 2 && paper.isFree(span(side, from, out - 3, to, out + depth))) {
                out--;
            }
            paper.line(CUT, side.point(places[i], out), side.point(places[i], out + STROKE));
            Signs.arrow(
                    paper,
                    CUT.withWeight(0.18),
                    side.point(places[i], out + STROKE - 2),
                    side.point(places[i] + way * 6, out + STROKE - 2),
                    3);
            Box box = Box.centred(side.point(to - way * size / 2, out + Math.max(STROKE - 2, size / 2)), size, size);
            while (paper.hasText(box)) {
                box = Box.centred(box.centre().towards(side.outwards, 1), size, size);
            }
            paper.write(box, name.in(box, Anchor.MIDDLE, Pen.TEXT));
        }
    }

    private static Box span(Side side, double along1, double out1, double along2, double out2) {
        return Box.around(List.of(side.point(along1, out1), side.point(along2, out2)));
    }
}
