package org.rigel.report.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.drawing.Box;
import org.rigel.drawing.file.PdfCanvas;
import org.rigel.drawing.file.PdfDocument;

/** Fills pages from the top. A page is painted as it fills; what needs the whole document is added at the end. */
final class Pages {
    static final double WIDTH = 178;
    static final double HEIGHT = 259;

    private static final double PAPER_WIDTH = 210;
    private static final double PAPER_HEIGHT = 297;
    private static final double LEFT = 20;
    private static final double FOOT = 18;
    private static final double TOP = FOOT + HEIGHT;
    private static final double LEAST_ROW = 15;

    private final PdfDocument file;
    private final List<Piece> waiting = new ArrayList<>();
    private final Map<String, PdfDocument.Place> places = new HashMap<>();
    private final List<String> chapters = new ArrayList<>();
    private final List<List<Piece>> postponed = new ArrayList<>();
    private @Nullable PdfCanvas canvas;
    private @Nullable Piece tableHead;
    private @Nullable Piece floating;
    private boolean afterFigure;
    private String chapter = "";
    private int page = -1;
    private double level = FOOT;
    private double gap;

    /** What stands in the margins of a page, counted from 1. */
    interface Margins {
        Piece head(String chapter);

        Piece foot(int page, int pages);
    }

    Pages(PdfDocument file) {
        this.file = file;
    }

    PdfCanvas canvas() {
        return Objects.requireNonNull(canvas);
    }

    /** Leaves a gap before the next piece, unless that starts a page. */
    void skip(double height) {
        if (waiting.isEmpty()) {
            gap = Math.max(gap, height);
        } else {
            waiting.add(Piece.space(0).padded(height, 0));
        }
    }

    /** Adds a piece that must stay on one page with the next. */
    void lead(Piece piece) {
        waiting.add(piece);
    }

    void add(Piece piece) throws IOException {
        waiting.add(piece);
        flush();
        afterFigure = false;
    }

    /** Gives what a page starts with when it starts within a table or a box; null once that ends. */
    void repeat(@Nullable Piece head) {
        tableHead = head;
    }

    /**
     * A figure that does not fit goes to the top of the next page, and lets the text pass rather than leave a gap. In a
     * run of figures none does, as the text would be cut up between them.
     */
    void addFigure(Piece figure) throws IOException {
        if (floating == null && !afterFigure && !holds(gap + figure.height())) {
            floating = figure;
        } else {
            if (floating != null) {
                turn();
            }
            add(figure);
        }
        afterFigure = true;
    }

    private boolean holds(double height) {
        return level - height >= FOOT;
    }

    /** Ends the page unless it has this much room left. No piece floats past it. */
    void require(double height) throws IOException {
        settle();
        if (!holds(height)) {
            level = FOOT;
        }
    }

    private void settle() throws IOException {
        flush();
        if (floating != null) {
            turn();
        }
    }

    private void flush() throws IOException {
        if (waiting.isEmpty()) {
            return;
        }
        level -= gap;
        gap = 0;
        double height = waiting.stream().mapToDouble(Piece::height).sum();
        for (boolean crowded = true; crowded && !holds(height); ) {
            crowded = floating != null;
            turn();
        }
        for (Piece piece : waiting) {
            if (!holds(piece.height()) && level < TOP) {
                turn();
            }
            paint(piece);
        }
        waiting.clear();
    }

    private void turn() throws IOException {
        if (page >= 0) {
            canvas().close();
        }
        page = file.addPage(PAPER_WIDTH, PAPER_HEIGHT);
        canvas = file.canvas(page);
        postponed.add(new ArrayList<>());
        level = TOP;
        Piece figure = floating;
        if (figure != null) {
            floating = null;
            paint(figure);
        }
        Piece head = tableHead;
        if (head != null && holds(head.height() + LEAST_ROW)) {
            paint(head);
        }
    }

    private void paint(Piece piece) throws IOException {
        piece.ink().paint(this, LEFT, level - piece.ascent());
        level -= piece.height();
        if (chapters.size() == page) {
            chapters.add(chapter);
        }
    }

    /** Marks the piece that is being painted as the start of a section. */
    void anchor(String id, int depth, String title) {
        PdfDocument.Place place = new PdfDocument.Place(page, level + 2);
        places.put(id, place);
        file.bookmark(depth, title, place);
        chapter = depth == 0 ? title : chapter;
    }

    void link(Box box, String id) {
        later((pages, x, y) -> file.link(page, box, place(id)), 0, 0);
    }

    /** Paints on this page once every section has its place. */
    void later(Piece.Ink ink, double x, double y) {
        postponed.get(page).add(new Piece(0, 0, 0, ink).moved(x, y));
    }

    PdfDocument.Place place(String id) {
        return Objects.requireNonNull(places.get(id), id);
    }

    /** The first page is the title page, which has no running head. */
    void finish(Margins margins) throws IOException {
        settle();
        canvas().close();
        for (page = 0; page < postponed.size(); page++) {
            try (PdfCanvas open = file.canvas(page)) {
                canvas = open;
                Piece.layered(postponed.get(page)).ink().paint(this, 0, 0);
                if (page > 0) {
                    margins.head(chapters.get(page)).ink().paint(this, LEFT, TOP + 7);
                }
                margins.foot(page + 1, postponed.size()).ink().paint(this, LEFT, FOOT - 8);
            }
        }
    }
}
