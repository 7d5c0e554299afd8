package org.rigel.frames.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rigel.drawing.Anchor;
import org.rigel.drawing.Box;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Shape;

/** The texts on a picture. Where they do not all fit, the more important ones are written; none overlaps another. */
final class Labels {
    static final double SIZE = 2.6;

    /** So much paper, in mm², is left to each label, or a large frame would vanish under them. */
    private static final double ROOM = 130;

    private static final double ROOM_IN_A_CROWD = 300;
    private static final double GAP = 0.7;
    private static final int[] TURNS = {0, 45, -45, 90, -90, 180};
    private static final Pen BACKING = Pen.THIN.withWeight(0.01).with(Colour.WHITE);

    private record Label(String text, Point at, double away, Colour colour, double rank) {}

    private final Box paper;
    private final double room;
    private final List<Label> wanted = new ArrayList<>();

    Labels(Box paper, boolean crowded) {
        room = crowded ? ROOM_IN_A_CROWD : ROOM;
        this.paper = paper;
    }

    /** Asks for a text beside a point, in a direction from it. Values rank above 0, and names below. */
    void add(String text, Point at, double away, Colour colour, double rank) {
        if (paper.contains(Box.centred(at, 0, 0))) {
            wanted.add(new Label(text, at, away, colour, rank));
        }
    }

    List<Shape> shapes() {
        wanted.sort(Comparator.comparingDouble(Label::rank).reversed());
        List<Shape> shapes = new ArrayList<>();
        Map<Box, String> written = new LinkedHashMap<>();
        for (Label label : wanted) {
            if (written.size() * room > paper.width() * paper.height()) {
                break;
            }
            Pen pen = Pen.TEXT.with(label.colour);
            Shape.Text text = new Shape.Text(label.text, new Point(0, 0), SIZE, Anchor.MIDDLE, 0, pen);
            Box own = text.bounds();
            place(label, own, written).ifPresent(box -> {
                written.put(box, label.text);
                shapes.add(Shape.Path.rectangle(BACKING, Colour.WHITE, box));
                shapes.add(text.moved(box.left() - own.left(), box.bottom() - own.bottom()));
            });
        }
        return shapes;
    }

    private Optional<Box> place(Label label, Box size, Map<Box, String> written) {
        for (int turn : TURNS) {
            Point unit = new Point(0, 0).towards(label.away + turn, 1);
            double reach = GAP + (Math.abs(unit.x()) * size.width() + Math.abs(unit.y()) * size.height()) / 2;
            Box box = Box.centred(label.at.towards(label.away + turn, reach), size.width(), size.height());
            Box clear = box.grown(GAP / 2);
            List<Box> met = written.keySet().stream().filter(clear::overlaps).toList();
            if (met.stream().anyMatch(other -> label.text.equals(written.get(other)))) {
                return Optional.empty();
            }
            if (met.isEmpty() && paper.contains(box)) {
                return Optional.of(box);
            }
        }
        return Optional.empty();
    }
}
