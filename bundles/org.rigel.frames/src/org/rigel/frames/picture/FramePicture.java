package org.rigel.frames.picture;

import static org.rigel.frames.picture.Wordings.MESSAGES;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.drawing.Box;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Scene;
import org.rigel.frames.FrameInput;
import org.rigel.frames.FrameResult;
import org.rigel.frames.Situation;

/**
 * A picture of a frame. Making one may take a while; drawing it, from any side and at any zoom, is quick. It never
 * changes, so it serves any thread.
 */
public final class FramePicture {
    /** Two pictures share a page with their tables, unless the frame has too many members to be read so small. */
    private static final double HALF_PAGE = 95;

    private static final double WHOLE_PAGE = 200;
    private static final int MANY_MEMBERS = 40;
    /** How near to a node or a member, in mm on paper, a point must be to pick it. */
    private static final double REACH = 2;

    private final Geometry geometry;
    private final Layer layer;

    private FramePicture(Geometry geometry, Layer layer) {
        this.geometry = geometry;
        this.layer = layer;
    }

    private static FramePicture of(FrameInput frame, Function<Geometry, Layer> layer) {
        Geometry geometry = new Geometry(frame);
        return new FramePicture(geometry, layer.apply(geometry));
    }

    public static FramePicture scheme(FrameInput frame) {
        return scheme(
                frame,
                MESSAGES.text(
                        "caption.scheme", frame.joints().size(), frame.members().size()));
    }

    public static FramePicture scheme(FrameInput frame, Text caption) {
        return of(frame, geometry -> style -> caption);
    }

    public static FramePicture utilisation(FrameResult result) {
        return of(result.input(), geometry -> new UtilisationLayer(result.members()));
    }

    public static FramePicture loads(FrameInput frame, FrameInput.Loading loading) {
        return of(frame, geometry -> new LoadLayer(geometry, loading));
    }

    /** The diagram under one situation, or the envelope over several of one kind of limit state. */
    public static FramePicture forces(FrameInput frame, Force force, List<Situation> situations) {
        return of(frame, geometry -> new ForceLayer(geometry, force, situations));
    }

    public static FramePicture deflection(FrameInput frame, Situation situation) {
        return of(frame, geometry -> new ShapeLayer(geometry, situation, false));
    }

    public static FramePicture buckling(FrameInput frame, Situation situation) {
        return situation.buckling().isEmpty()
                ? scheme(frame, MESSAGES.text("caption.no-buckling", situation.name()))
                : of(frame, geometry -> new ShapeLayer(geometry, situation, true));
    }

    public static FramePicture reactions(FrameInput frame, Situation situation) {
        return of(frame, geometry -> new ReactionLayer(geometry, situation));
    }

    public FrameInput frame() {
        return geometry.frame;
    }

    /** Whether it is the diagram of a force that is zero everywhere. */
    public boolean isBlank() {
        return layer instanceof ForceLayer forces && forces.largest() == 0;
    }

    public Text caption(Style style) {
        return layer.caption(style);
    }

    /** The whole frame for a page: as tall as it needs to be, and with no caption. */
    public Scene scene(Camera camera, double width, Style style, Marks marks) {
        Box extent = geometry.extent(camera);
        double tallest = geometry.placed.length > MANY_MEMBERS ? WHOLE_PAGE : HALF_PAGE;
        double height = extent.height() * Easel.fit(extent, width, tallest) + 2 * Easel.MARGIN + Legend.HEIGHT;
        return scene(Framing.whole(camera, width, height), style, marks, "");
    }

    /** Where the framing is zoomed in, lines may run off the scene. */
    public Scene scene(Framing framing, Style style, Marks marks) {
        return scene(framing, style, marks, caption(style).in(style.language()));
    }

    private Scene scene(Framing framing, Style style, Marks marks, String caption) {
        Easel easel = new Easel(geometry, framing, style);
        layer.drawUnder(easel);
        new Skeleton(easel, marks).draw(layer);
        layer.drawOver(easel);
        easel.shapes.addAll(easel.labels.shapes());
        Legend.draw(easel, caption, layer.keys());
        return new Scene(framing.width(), framing.height(), easel.shapes);
    }

    /** The members alone, for the moments in which a large frame is being moved. */
    public Scene draft(Framing framing, Style style) {
        Easel easel = new Easel(geometry, framing, style);
        IntStream.of(easel.members())
                .forEach(bar -> easel.line(Pen.THIN.with(layer.pen(bar).colour()), easel.start(bar), easel.end(bar)));
        Legend.draw(easel, caption(style).in(style.language()), layer.keys());
        return new Scene(framing.width(), framing.height(), easel.shapes);
    }

    /** Where a node, or the middle of a member, lies on paper. */
    public Point place(Framing framing, Pick pick) {
        Easel easel = new Easel(geometry, framing, Style.of(Language.EN));
        return pick.isNode()
                ? easel.node(pick.index())
                : easel.start(pick.index()).between(easel.end(pick.index()), 0.5);
    }

    /** What lies at a point of the paper. A node goes before a member, and the nearer to the eye before the farther. */
    public Optional<Pick> pick(Framing framing, Point point) {
        Easel easel = new Easel(geometry, framing, Style.of(Language.EN));
        return nearest(
                        easel.nodes(),
                        node -> easel.node(node).distance(point) / easel.signs,
                        node -> easel.nearness(geometry.node(node)))
                .map(Pick::node)
                .or(() -> nearest(
                                easel.members(),
                                bar -> distance(point, easel.start(bar), easel.end(bar)),
                                bar -> easel.nearness(
                                        geometry.node(geometry.placement(bar).start())))
                        .map(Pick::member));
    }

    private static Optional<Integer> nearest(int[] parts, IntToDoubleFunction distance, IntToDoubleFunction nearness) {
        return IntStream.of(parts)
                .filter(part -> distance.applyAsDouble(part) < REACH)
                .boxed()
                .min(Comparator.<Integer>comparingLong(part -> Math.round(100 * distance.applyAsDouble(part)))
                        .thenComparingDouble(part -> -nearness.applyAsDouble(part)));
    }

    private static double distance(Point point, Point from, Point to) {
        double along = from.distance(point) * Math.cos(Math.toRadians(from.direction(point) - from.direction(to)));
        return point.distance(from.towards(from.direction(to), Math.max(0, Math.min(from.distance(to), along))));
    }
}
