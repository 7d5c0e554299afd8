package org.rigel.frames.picture;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rigel.analysis.Vector;
import org.rigel.drawing.Anchor;
import org.rigel.drawing.Box;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Lettering;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Shape;

/** The strip at the foot of a picture: the global axes, the caption, and the meaning of each kind of line. */
final class Legend {
    static final double HEIGHT = 13;

    private static final double INDENT = 17;
    private static final double ARM = 4.2;
    private static final double SAMPLE = 7;
    private static final double SPACE = 3.5;
    private static final Pen AXIS = Pen.THIN.with(Colour.of(0x555555));

    private Legend() {}

    static void draw(Easel easel, String caption, List<Layer.Key> keys) {
        double width = easel.paper.width();
        easel.shapes.add(Shape.Path.rectangle(Pen.THIN.with(Colour.WHITE), Colour.WHITE, new Box(0, 0, width, HEIGHT)));
        axes(easel);
        Box room = new Box(INDENT, keys.isEmpty() ? 0 : HEIGHT / 2, Math.max(width - 1, 2 * INDENT), HEIGHT);
        Lettering lettering = new Lettering(caption, Labels.SIZE, room.width());
        for (double size = Labels.SIZE; lettering.height() > room.height() && size > 1; size -= 0.2) {
            lettering = new Lettering(caption, size, room.width());
        }
        easel.shapes.addAll(lettering.in(room, Anchor.START, Pen.TEXT));
        keys(easel, keys, room.width());
    }

    private static void axes(Easel easel) {
        Point origin = new Point(7.5, 5.8);
        Map<String, Vector> axes = new TreeMap<>(Map.of("X", Vector.X, "Y", Vector.Y, "Z", Vector.Z));
        axes.forEach((name, axis) -> easel.angle(axis).ifPresent(way -> {
            easel.arrow(AXIS, origin, origin.towards(way, ARM), 1.2);
            easel.shapes.addAll(new Lettering(name, 2).set(origin.towards(way, ARM + 1.3), Anchor.MIDDLE, 0, AXIS));
        }));
    }

    private static void keys(Easel easel, List<Layer.Key> keys, double room) {
        List<String> words = keys.stream()
                .map(key -> key.meaning().in(easel.style.language()))
                .toList();
        double lettered = words.stream()
                .mapToDouble(word -> new Lettering(word, Labels.SIZE).width())
                .sum();
        double between = keys.size() * (SAMPLE + 1 + SPACE);
        // The samples give way before the words do.
        double brief = Math.max(0.35, Math.min(1, (room - lettered) / between));
        double shrink = Math.min(1, room / (lettered + brief * between));
        double step = shrink * brief;
        Point at = new Point(INDENT, HEIGHT / 4);
        for (int i = 0; i < keys.size(); i++) {
            Lettering word = new Lettering(words.get(i), shrink * Labels.SIZE);
            easel.line(keys.get(i).pen(), at, at.plus(step * (SAMPLE - 1), 0));
            easel.shapes.addAll(word.set(at.plus(step * (SAMPLE + 1), 0), Anchor.START, 0, Pen.TEXT));
            at = at.plus(step * (SAMPLE + 1 + SPACE) + word.width(), 0);
        }
    }
}
