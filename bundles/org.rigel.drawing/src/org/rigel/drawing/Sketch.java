package org.rigel.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A dimensioned sketch to scale, of one or more {@link View}s. Draw in the model's mm, with y upwards and any origin. Say
 * what to dimension and label, not where: dimensions stack on their side, labels find a free place, and no text overlaps
 * another.
 *
 * <pre>{@code
 * Sketch sketch = new Sketch(language.decimalSign());
 * View plan = sketch.view("Plan").rect(Fill.STEEL, 0, 0, 220, 140);
 * for (double x : new double[] {40, 110, 180}) {
 *     plan.bolt(x, 35, 22).bolt(x, 105, 22);
 * }
 * plan.weld(0, 0, 0, 140)
 *         .pull(220, 70, 0, Sketch.symbol("N_Ed"))
 *         .dimension(Side.BOTTOM, 0, 40, 110, 180, 220) // a chain
 *         .dimension(Side.BOTTOM, "L", 0, 220) // L = 220, outside the chain
 *         .dimension(Side.LEFT, 0, 35, 105, 140)
 *         .label(110, 105, "6 M20");
 * sketch.view("Section")
 *         .rect(Fill.STEEL_CUT, 0, 0, 12, 140)
 *         .boltSide(0, 35, 12, 35, 20)
 *         .dimension(Side.TOP, "t_p", 0, 12);
 * Scene scene = sketch.scene(Sketch.WIDE);
 * }</pre>
 *
 * <p>Each view has its own scale, so draw what must line up, such as a section and its strain diagram, in one view.
 * Texts are shown as given; only {@link #symbol} and the symbols of dimensions get indices. Impossible geometry is drawn
 * as it is, and nothing throws. A view keeps its first 10 000 shapes and 200 texts of each kind, so bound a loop whose
 * count is a user's input. In a test, assert that {@link Scene#overlaps()} is empty, and look at {@link Svg#file}.
 */
public final class Sketch {
    /** The width in mm for a place beside a form: 320 px at 96 dpi. */
    public static final double NARROW = 85;

    /** The width in mm for a report. */
    public static final double WIDE = 160;

    static final double TEXT_SIZE = 3;

    private static final double LEAST_CELL = 75;
    private static final double VIEW_HEIGHT = 55;
    private static final double LONG_VIEW = 3;
    private static final double GAP = 5;
    private static final double MARGIN = 1;

    private final char decimalSign;
    private final List<View> views = new ArrayList<>();

    public Sketch(char decimalSign) {
        this.decimalSign = decimalSign;
    }

    /**
     * Lowers what follows each underscore, as in {@code t_f} or {@code M_y,Ed}. Join the result with other text, and give
     * it to any label, caption, plot or table; it is not for use outside a drawing.
     */
    public static String symbol(String symbols) {
        return Lettering.indexed(symbols);
    }

    /** Adds a view, under a caption that may be empty. */
    public View view(String caption) {
        View view = new View(caption, decimalSign);
        views.add(view);
        return view;
    }

    /** A length as dimensions show it, for use in labels. */
    public String figure(double length) {
        return Figures.length(length, decimalSign);
    }

    public boolean isEmpty() {
        return views.isEmpty();
    }

    /**
     * Lays the views out for a width in mm: side by side where there is room, else one under another. Text is 3 mm at any
     * width. The scene is wider than asked only if its texts alone need more.
     */
    public Scene scene(double width) {
        double room = (width > 30 ? Math.min(width, 2000) : 30) - 2 * MARGIN;
        List<Shape> shapes = new ArrayList<>();
        double top = 0;
        for (List<View> row : rows((int) Math.max(1, room / LEAST_CELL))) {
            top = drawRow(shapes, row, room, top) - GAP;
        }
        return Scene.around(shapes, MARGIN);
    }

    private List<List<View>> rows(int perRow) {
        List<List<View>> rows = new ArrayList<>();
        int free = 0;
        for (View view : views) {
            Box extent = view.recording.extent();
            int cells = extent.width() > LONG_VIEW * extent.height() ? Math.min(2, perRow) : 1;
            if (cells > free) {
                rows.add(new ArrayList<>());
                free = perRow;
            }
            rows.get(rows.size() - 1).add(view);
            free -= cells;
        }
        return rows;
    }

    /** Draws a row centred on x = 0, and returns its bottom. */
    private static double drawRow(List<Shape> shapes, List<View> row, double room, double top) {
        double cell = (room + GAP) / row.size() - GAP;
        List<Paper> papers = row.stream().map(view -> fit(view, cell)).toList();
        List<Lettering> captions = row.stream()
                .map(view -> new Lettering(view.caption, 1.1 * TEXT_SIZE, cell))
                .toList();
        double[] widths = IntStream.range(0, row.size())
                .mapToDouble(i ->
                        Math.max(papers.get(i).bounds().width(), captions.get(i).width()))
                .toArray();
        double used = Arrays.stream(widths).sum();
        double gap = Math.max(GAP, Math.min(3 * GAP, (room - used) / row.size()));
        double heading = captions.stream()
                .mapToDouble(caption -> caption.height() == 0 ? 0 : caption.height() + 2)
                .max()
                .orElse(0);
        // The bodies of a row are centred on one level, so that views of one height line up.
        double[] middles = IntStream.range(0, row.size())
                .mapToDouble(i -> row.get(i).recording.extent().height() * papers.get(i).scale / 2)
                .toArray();
        double level = top
                - heading
                - IntStream.range(0, row.size())
                        .mapToDouble(i -> papers.get(i).bounds().top() - middles[i])
                        .max()
                        .orElse(0);
        double left = -(used + gap * (row.size() - 1)) / 2;
        double bottom = level;
        for (int i = 0; i < row.size(); i++) {
            Box bounds = papers.get(i).bounds();
            double middle = left + widths[i] / 2;
            shapes.addAll(captions.get(i)
                    .set(new Point(middle, top - captions.get(i).height() / 2), Anchor.MIDDLE, 0, Pen.TEXT));
            for (Shape shape : papers.get(i).finish()) {
                shapes.add(shape.moved(middle - bounds.centre().x(), level - middles[i]));
            }
            bottom = Math.min(bottom, level - middles[i] + bounds.bottom());
            left += widths[i] + gap;
        }
        return bottom;
    }

    /** Shrinks a view until it fits with its texts, but not so far that only texts are left. */
    private static Paper fit(View view, double width) {
        Box extent = view.recording.extent();
        double scale = Math.min(width / extent.width(), VIEW_HEIGHT / extent.height());
        double least = Math.min(scale, 0.35 * width / extent.width());
        Paper paper = view.recording.draw(scale, TEXT_SIZE);
        for (int round = 1; round <= 6 && paper.bounds().width() > width && scale > least; round++) {
            scale = Math.max(least, scale - (paper.bounds().width() - width + round * 0.5) / extent.width());
            paper = view.recording.draw(scale, TEXT_SIZE);
        }
        return paper;
    }
}
