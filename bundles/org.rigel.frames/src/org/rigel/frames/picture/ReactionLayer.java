package org.rigel.frames.picture;

import static org.rigel.frames.picture.Wordings.MESSAGES;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rigel.analysis.Vector;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Text;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Pen;
import org.rigel.frames.ResultTable;
import org.rigel.frames.Situation;

/** The forces of the supports on the frame. */
final class ReactionLayer implements Layer {
    private static final Pen PEN = Pen.LOAD.with(Colour.of(0x1b7a3d));

    private final Situation situation;
    private final Map<Integer, double[]> reactions = new TreeMap<>();

    ReactionLayer(Geometry geometry, Situation situation) {
        this.situation = situation;
        Iterator<ResultTable.Row> rows =
                ResultTable.REACTIONS.rows(geometry.frame, situation.solution()).iterator();
        IntStream.range(0, geometry.nodeCount())
                .filter(node -> geometry.frame.joints().get(node).isSupported())
                .forEach(node -> reactions.put(node, rows.next().lines().get(0)));
    }

    @Override
    public Text caption(Style style) {
        return MESSAGES.text("caption.reactions", Captions.subject(List.of(situation)));
    }

    @Override
    public void drawOver(Easel easel) {
        Arrows arrows = new Arrows(easel, PEN);
        reactions.forEach((node, values) -> {
            arrows.force(easel.node(node), new Vector(values[0], values[1], values[2]), 4.5 * easel.signs);
            arrows.moment(easel.node(node), new Vector(values[3], values[4], values[5]));
        });
    }
}
