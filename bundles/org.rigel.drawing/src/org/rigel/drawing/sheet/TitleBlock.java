package org.rigel.drawing.sheet;

import java.util.ArrayList;
import java.util.List;
import org.rigel.drawing.Anchor;
import org.rigel.drawing.Box;
import org.rigel.drawing.Lettering;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Shape;
import org.rigel.drawing.SheetView;

/**
 * The title block of DSTU B A.2.4-4, form 3. A text that is too long for its field is set smaller.
 *
 * @param code the document's designation
 * @param title of a sheet whose groups have no titles
 * @param signers the first six are shown
 * @noreference It is no part of the API.
 */
public record TitleBlock(
        Labels labels,
        String code,
        String site,
        String building,
        String title,
        String stage,
        String organisation,
        List<Signer> signers) {
    static final double WIDTH = 185;
    static final double HEIGHT = 55;
    static final Pen THICK = Pen.black("FRAME", 0.7);

    private static final Pen THIN = THICK.withWeight(0.18);
    private static final double ROW = 5;
    private static final double SMALL = 2.9;
    private static final int SIGNERS = 6;
    private static final double[] COLUMNS = {0, 10, 20, 30, 40, 55, 65};

    /** The printed words of the form: Зм., Кільк., Арк., № док., Підпис, Дата, Стадія, Аркуш, Аркушів. */
    public record Labels(
            String change,
            String count,
            String changedSheet,
            String document,
            String signature,
            String date,
            String stage,
            String sheet,
            String sheets) {}

    /** A row to be signed, such as Розробив; the name and the date may be empty. */
    public record Signer(String role, String name, String date) {}

    public TitleBlock {
        signers = List.copyOf(signers);
    }

    Scene scene(String sheetTitle, int number, int count) {
        List<Shape> shapes = new ArrayList<>();
        changesAndSigners(shapes);
        field(shapes, new Box(65, 45, 185, 55), code, SheetView.HEADING_SIZE);
        field(shapes, new Box(65, 30, 185, 45), site, SheetView.TEXT_SIZE);
        field(shapes, new Box(65, 15, 135, 30), building, SheetView.TEXT_SIZE);
        field(shapes, new Box(65, 0, 135, 15), sheetTitle.isEmpty() ? title : sheetTitle, SheetView.TEXT_SIZE);
        field(shapes, new Box(135, 0, 185, 15), organisation, SheetView.TEXT_SIZE);
        headed(shapes, 135, 150, labels.stage(), stage);
        headed(shapes, 150, 165, labels.sheet(), String.valueOf(number));
        headed(shapes, 165, 185, labels.sheets(), String.valueOf(count));
        return new Scene(WIDTH, HEIGHT, shapes);
    }

    private void changesAndSigners(List<Shape> shapes) {
        for (double y = ROW; y < HEIGHT; y += ROW) {
            shapes.add(Shape.Path.line(THIN, new Point(0, y), new Point(65, y)));
        }
        List<String> heads = List.of(
                labels.change(),
                labels.count(),
                labels.changedSheet(),
                labels.document(),
                labels.signature(),
                labels.date());
        for (int i = 0; i < heads.size(); i++) {
            field(shapes, new Box(COLUMNS[i], 30, COLUMNS[i + 1], 35), heads.get(i), SMALL);
            boolean withinSigners = i == 1 || i == 3;
            shapes.add(Shape.Path.line(
                    THICK, new Point(COLUMNS[i], withinSigners ? 30 : 0), new Point(COLUMNS[i], HEIGHT)));
        }
        shapes.add(Shape.Path.rectangle(THICK, null, new Box(0, 0, 65, HEIGHT)));
        for (int i = 0; i < Math.min(SIGNERS, signers.size()); i++) {
            double top = (SIGNERS - i) * ROW;
            write(shapes, new Box(0, top - ROW, 20, top), signers.get(i).role(), SMALL, Anchor.START);
            write(shapes, new Box(20, top - ROW, 40, top), signers.get(i).name(), SMALL, Anchor.START);
            write(shapes, new Box(55, top - ROW, 65, top), signers.get(i).date(), SMALL, Anchor.MIDDLE);
        }
    }

    private static void headed(List<Shape> shapes, double left, double right, String head, String value) {
        field(shapes, new Box(left, 25, right, 30), head, SMALL);
        field(shapes, new Box(left, 15, right, 25), value, SheetView.TEXT_SIZE);
    }

    private static void field(List<Shape> shapes, Box box, String text, double size) {
        shapes.add(Shape.Path.rectangle(THICK, null, box));
        write(shapes, box, text, size, Anchor.MIDDLE);
    }

    private static void write(List<Shape> shapes, Box box, String text, double size, Anchor anchor) {
        Box inner = box.grown(-0.65);
        Lettering lettering = Lettering.unbroken(text, size, inner.width());
        for (double smaller = 0.92 * size;
                lettering.height() > inner.height() || lettering.width() > inner.width();
                smaller *= 0.92) {
            lettering = Lettering.unbroken(text, smaller, inner.width());
        }
        shapes.addAll(lettering.in(inner, anchor, Pen.TEXT));
    }
}
