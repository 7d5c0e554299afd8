package org.rigel.code.loads;

import java.util.ArrayList;
import java.util.List;
import org.rigel.calc.Quantity;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.View;

/** A chart of level bars to one scale, each with its name and its ends. */
final class Bars {
    private static final double WIDTH = 36;
    private static final double PITCH = 6;
    private static final double THICKNESS = 3.5;

    private record Bar(String name, String figures, double from, double to, Fill fill) {}

    private final Picture picture;
    private final List<Bar> bars = new ArrayList<>();

    Bars(Picture picture) {
        this.picture = picture;
    }

    void add(String name, double from, double to) {
        String figures = from == 0 || to == 0 || from == to
                ? picture.number(from == 0 ? to : from)
                : picture.number(from) + " … " + picture.number(to);
        bars.add(new Bar(name, figures, from, to, Fill.TINT));
    }

    /** A limit holds in both directions, and is drawn in those in which something acts. */
    void addLimit(Quantity limit) {
        double size = picture.get(limit);
        boolean negative = bars.stream().anyMatch(bar -> bar.from() < 0);
        bars.add(new Bar(
                Picture.name(limit),
                (negative ? "±" : "") + picture.number(size),
                negative ? -size : 0,
                size,
                Fill.WARM_TINT));
    }

    void draw(String caption, String detail) {
        if (bars.isEmpty()) {
            return;
        }
        double least = Math.min(0, bars.stream().mapToDouble(Bar::from).min().orElse(0));
        double most = Math.max(0, bars.stream().mapToDouble(Bar::to).max().orElse(0));
        double scale = most > least ? WIDTH / (most - least) : 0;
        double left = least * scale;
        View view = picture.view(caption, detail);
        double y = 0;
        for (Bar bar : bars) {
            view.line(Pen.THIN.with(Pen.Dash.DASHED), left, y, left + WIDTH, y)
                    .rect(bar.fill(), bar.from() * scale, y - THICKNESS / 2, (bar.to() - bar.from()) * scale, THICKNESS)
                    .text(left, y, Side.LEFT, bar.name())
                    .text(left + WIDTH, y, Side.RIGHT, bar.figures());
            y -= PITCH;
        }
        view.line(Pen.OUTLINE, 0, PITCH / 2, 0, Math.min(y + PITCH / 2, -2 * PITCH));
    }
}
