package org.rigel.drawing;

import java.util.ArrayList;
import java.util.List;
import org.rigel.drawing.Recording.Stage;

/** A view of a working drawing: at a fixed scale, which its caption states, and with the marks of DSTU B A.2.4-4. */
public final class SheetView extends View {
    /** The em at which capitals are 2.5 mm high. */
    public static final double TEXT_SIZE = 3.5;

    /** The em at which capitals are 3.5 mm high. */
    public static final double HEADING_SIZE = 4.8;

    private static final double GAP = 6;
    private static final double STAMP_WIDTH = 165;

    private final double denominator;
    private final Margins margins = new Margins();
    private String stamp = "";

    /** @param denominator 25 for a scale of 1:25 */
    public SheetView(String caption, double denominator, char decimalSign) {
        this(
                denominator,
                caption.isEmpty() ? "" : caption + " (1:" + Figures.length(denominator, decimalSign) + ")",
                decimalSign);
    }

    private SheetView(double denominator, String caption, char decimalSign) {
        super(caption, decimalSign);
        if (!(denominator >= 0.01)) {
            throw new IllegalArgumentException("No scale is 1:" + denominator);
        }
        this.denominator = denominator;
        recording.add(Stage.MARGIN, margins::draw);
    }

    /** A view whose caption states no scale, as its ordinates are no lengths. */
    public static SheetView ofDiagram(String caption, double denominator, char decimalSign) {
        return new SheetView(denominator, caption, decimalSign);
    }

    /** A grid axis across the view, with its name in a circle beyond the dimensions of a side. */
    public SheetView axis(Side side, double place, String name) {
        return mark(Margins.Kind.AXIS, side, place, name);
    }

    /** A level mark on the left or right; {@link Figures#level} words it. */
    public SheetView level(Side side, double y, String text) {
        if (side.isHorizontal()) {
            throw new IllegalArgumentException("A level stands on the left or right, not at the " + side);
        }
        return mark(Margins.Kind.LEVEL, side, y, text);
    }

    /** The trace of a section, seen towards a side: for the left or right it cuts at a value of x, otherwise of y. */
    public SheetView section(Side towards, double place, String name) {
        for (Side side : Side.values()) {
            if (side.isHorizontal() != towards.isHorizontal()) {
                mark(
                        towards == Side.TOP || towards == Side.RIGHT
                                ? Margins.Kind.CUT_FORWARDS
                                : Margins.Kind.CUT_BACKWARDS,
                        side,
                        place,
                        name);
            }
        }
        return this;
    }

    /** Stamps the view above its caption, such as for a member that does not pass. */
    public SheetView stamp(String text) {
        stamp = text;
        return this;
    }

    public Scene scene() {
        return column(List.of(this));
    }

    /** Views one under another with their x = 0 in line, such as an elevation and its diagrams. */
    public static Scene column(List<SheetView> views) {
        List<Shape> shapes = new ArrayList<>();
        double top = 0;
        for (SheetView view : views) {
            Paper paper = view.draw();
            for (Shape shape : paper.finish()) {
                shapes.add(shape.moved(-paper.at(0, 0).x(), top - paper.bounds().top()));
            }
            top -= paper.bounds().height() + GAP;
        }
        return Scene.around(shapes, 0);
    }

    /** Views side by side with their y = 0 in line, such as the elevations of a column. */
    public static Scene row(List<SheetView> views) {
        List<Shape> shapes = new ArrayList<>();
        double left = 0;
        for (SheetView view : views) {
            Paper paper = view.draw();
            for (Shape shape : paper.finish()) {
                shapes.add(shape.moved(
                        left - paper.bounds().left(), -paper.at(0, 0).y()));
            }
            left += paper.bounds().width() + 2 * GAP;
        }
        return Scene.around(shapes, 0);
    }

    /** A text in a red frame, no wider than a title block. */
    public static Scene stampOf(String text) {
        Pen pen = new Pen("STAMP", 0.7, Pen.Dash.SOLID, Colour.RED);
        Lettering lettering = new Lettering(text, 2 * TEXT_SIZE, STAMP_WIDTH);
        Box box = new Box(0, 0, lettering.width(), lettering.height()).grown(3);
        List<Shape> shapes = new ArrayList<>(lettering.in(box, Anchor.MIDDLE, pen));
        shapes.add(Shape.Path.rectangle(pen, null, box));
        return Scene.around(shapes, 0);
    }

    private Paper draw() {
        Paper paper = recording.draw(1 / denominator, TEXT_SIZE);
        double middle = paper.body.centre().x();
        if (!caption.isEmpty()) {
            Lettering heading = new Lettering(
                    caption, HEADING_SIZE, Math.max(70, paper.bounds().width()));
            Box box = Box.centred(
                    new Point(middle, paper.bounds().top() + 3 + heading.height() / 2),
                    heading.width(),
                    heading.height());
            paper.write(box, heading.in(box, Anchor.MIDDLE, Pen.TEXT));
        }
        if (!stamp.isBlank()) {
            Scene frame = stampOf(stamp);
            frame.at(middle - frame.width() / 2, paper.bounds().top() + 3).forEach(paper::add);
        }
        return paper;
    }

    private SheetView mark(Margins.Kind kind, Side side, double place, String text) {
        if (Recording.isSound(place)) {
            recording.reach(side, place);
            margins.add(new Margins.Mark(kind, side, place, text));
        }
        return this;
    }
}
