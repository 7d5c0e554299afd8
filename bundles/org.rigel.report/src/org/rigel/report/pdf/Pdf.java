package org.rigel.report.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.rigel.calc.text.Messages;
import org.rigel.drawing.Point;
import org.rigel.drawing.Scene;
import org.rigel.drawing.file.PdfDocument;
import org.rigel.drawing.file.TextStyle;
import org.rigel.drawing.file.Typeface;
import org.rigel.report.document.Block;
import org.rigel.report.document.Document;
import org.rigel.report.document.Inline;
import org.rigel.report.layout.Markup;
import org.rigel.report.layout.Tone;

/** Writes a document as PDF. */
public final class Pdf implements Pages.Margins {
    private static final Messages MESSAGES = Messages.beside(Block.class);

    /** A chapter starts a new page where less than this is left. */
    private static final double CHAPTER_ROOM = 70;

    private static final double TALLEST_FIGURE = 215;

    private final Document document;
    private final Pages pages;

    private Pdf(Document document, Pages pages) {
        this.document = document;
        this.pages = pages;
    }

    public static void write(Document document, OutputStream out) throws IOException {
        try (PdfDocument file = new PdfDocument(document.title())) {
            Pdf writer = new Pdf(document, new Pages(file));
            writer.add(document.blocks(), 0);
            writer.pages.finish(writer);
            file.save(out);
        }
    }

    private void add(List<Block> blocks, int depth) throws IOException {
        for (Block block : blocks) {
            if (block instanceof Block.Section section) {
                heading(section, depth);
                add(section.body().get(), depth + 1);
            } else if (block instanceof Block.TitleBlock title) {
                TitlePage.addTo(pages, title);
            } else if (block instanceof Block.Contents contents) {
                add(contents);
            } else if (block instanceof Block.Table table && !table.rows().isEmpty()) {
                new Tables(table).addTo(pages);
            } else if (block instanceof Block.Paragraph paragraph) {
                for (Piece line : Lines.of(paragraph.text(), Lines.BODY, Pages.WIDTH)) {
                    pages.add(line.padded(0, Lines.LEADING));
                }
            } else if (block instanceof Block.Notes notes) {
                add(notes);
            } else if (block instanceof Block.Figure figure && figure.floats()) {
                pages.addFigure(of(figure));
            } else if (block instanceof Block.Figure figure) {
                pages.add(of(figure));
            }
            pages.skip(2);
        }
    }

    private void heading(Block.Section section, int depth) throws IOException {
        Piece marks = Lines.paragraph(section.marks(), Lines.BODY, Pages.WIDTH);
        double inset = depth == 0 ? 0 : 1.2;
        Piece words = Lines.paragraph(
                section.heading(), Lines.BOLD.scaled(depth == 0 ? 1.5 : 1.05), Pages.WIDTH - marks.width() - 6);
        String title = Markup.printable(section.title());
        Piece line = Piece.layered(
                new Piece(0, 0, 0, (on, x, y) -> on.anchor(section.id(), depth, title)),
                words.moved(inset, 0),
                marks.aligned(Pages.WIDTH - inset, 1));
        if (depth == 0) {
            pages.require(CHAPTER_ROOM);
            pages.skip(9);
            pages.lead(line.padded(0, 1.6)
                    .ruled(Pages.WIDTH, 0.5, Tone.ACCENT.ink())
                    .padded(0, 2));
        } else {
            pages.skip(3.5);
            pages.lead(line.padded(1.2, 1.2)
                    .tinted(Pages.WIDTH, Tone.ACCENT.tint())
                    .padded(0, 0.5));
        }
    }

    private void add(Block.Contents contents) throws IOException {
        heading(
                new Block.Section("", new Inline.Words(contents.title()), Inline.run(), Block.Folding.NEVER, List::of),
                0);
        for (Inline.Link entry : contents.entries()) {
            Piece number = new Piece(
                    Pages.WIDTH,
                    0,
                    0,
                    (on, x, y) -> on.later(
                            (last, left, baseline) -> {
                                String page =
                                        String.valueOf(last.place(entry.id()).page() + 1);
                                Piece.text(page, Lines.BODY)
                                        .aligned(Pages.WIDTH, 1)
                                        .ink()
                                        .paint(last, left, baseline);
                            },
                            x,
                            y));
            Piece line = Piece.layered(Lines.clipped(entry.text(), Lines.BODY, Pages.WIDTH - 15), number);
            pages.add(line.padded(0.8, 0.6).ruled(Pages.WIDTH, 0.1, Tone.RULE).linked(entry.id()));
        }
    }

    private void add(Block.Notes notes) throws IOException {
        Tone tone = Tone.of(notes.kind());
        TextStyle style = Lines.BODY.scaled(0.93);
        Piece heading = boxed(
                Piece.text(notes.heading(), style.with(Typeface.NARROW_BOLD).with(tone.ink()))
                        .padded(1.2, 0),
                tone);
        pages.lead(heading);
        for (Inline item : notes.items()) {
            List<Piece> lines = Lines.of(item, style, Pages.WIDTH - 8);
            for (int i = 0; i < lines.size(); i++) {
                Piece line = boxed(
                        Piece.layered(
                                Piece.text(i == 0 ? "•" : "", style),
                                lines.get(i).moved(3, 0)),
                        tone);
                // Neither the first nor the last line of a note stands alone on a page.
                if (i < lines.size() - 1 && (i == 0 || i == lines.size() - 2)) {
                    pages.lead(line);
                } else {
                    pages.add(line);
                    pages.repeat(heading);
                }
            }
        }
        pages.repeat(null);
    }

    /** The tint reaches a little into the line above, or a viewer would show a seam. */
    private static Piece boxed(Piece line, Tone tone) {
        Piece padded = line.moved(3, 0).padded(0, 1);
        Piece behind = Piece.layered(
                Piece.block(Pages.WIDTH, padded.ascent() + 0.2, padded.descent(), tone.tint()),
                Piece.block(0.7, padded.ascent() + 0.4, padded.descent(), tone.ink()));
        return Piece.layered(behind.padded(-0.4, 0), padded);
    }

    private static Piece of(Block.Figure figure) {
        Scene scene = figure.scene();
        double scale =
                Math.min(Block.Figure.ON_PAPER, Math.min(Pages.WIDTH / scene.width(), TALLEST_FIGURE / scene.height()));
        Piece picture = new Piece(
                scale * scene.width(),
                scale * scene.height(),
                0,
                (on, x, y) -> on.canvas().paint(scene, new Point(x, y), scale));
        Piece caption = Lines.clipped(figure.title(), Lines.ASIDE, Pages.WIDTH);
        return Piece.stack(List.of(picture.aligned(Pages.WIDTH, 0.5), caption.aligned(Pages.WIDTH, 0.5)), 1.5)
                .padded(2, 3);
    }

    @Override
    public Piece head(String chapter) {
        return across(document.title(), chapter).padded(0, 1).ruled(Pages.WIDTH, 0.15, Tone.RULE);
    }

    @Override
    public Piece foot(int page, int count) {
        return across(
                document.stamp(),
                MESSAGES.text("page", String.valueOf(page), String.valueOf(count))
                        .in(document.language()));
    }

    private static Piece across(String left, String right) {
        Piece last = Lines.clipped(right, Lines.ASIDE, Pages.WIDTH / 2);
        return Piece.layered(
                Lines.clipped(left, Lines.ASIDE, Pages.WIDTH - last.width() - 6), last.aligned(Pages.WIDTH, 1));
    }
}
