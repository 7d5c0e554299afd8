package org.rigel.ui.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.rigel.calc.Note;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;

/** Lays out the blocks of a report for a narrow page. */
public final class Blocks {
    private final int width;

    public Blocks(int width) {
        this.width = width;
    }

    public List<Piece> of(List<Block> blocks) {
        List<Piece> pieces = new ArrayList<>();
        for (Block block : blocks) {
            if (block instanceof Block.Table table) {
                table.rows().forEach(row -> pieces.addAll(List.of(step(row).padded(0, 5), Piece.rule(width))));
            } else if (block instanceof Block.Notes notes) {
                pieces.add(notes(notes).padded(0, 4));
            } else if (block instanceof Block.Figure figure) {
                pieces.add(ScenePainter.piece(figure.scene(), width).padded(0, 6));
            } else if (block instanceof Block.Paragraph paragraph) {
                pieces.add(line(paragraph.text(), Face.PLAIN, width).padded(0, 4));
            }
        }
        return pieces;
    }

    public Piece heading(Block.Section section) {
        Piece marks = line(section.marks(), Face.PLAIN, width);
        return Piece.stack(List.of(line(section.heading(), Face.BOLD, width - 16), marks), 4)
                .padded(8, 6)
                .widened(width)
                .on(Palette.BAND);
    }

    /** What it is and its clause, above the calculation. */
    private Piece step(List<Inline> cells) {
        if (cells.size() != 3) {
            return line(new Inline.Run(cells), Face.PLAIN, width);
        }
        Piece clause = line(cells.get(2), Face.SMALL, width / 2);
        Piece what = line(cells.get(0), Face.SMALL, width - clause.width() - 10);
        return Piece.stack(
                List.of(
                        Piece.spread(what, clause, width),
                        line(cells.get(1), Face.PLAIN, width - 10).moved(10, 0)),
                4);
    }

    private Piece notes(Block.Notes notes) {
        boolean grave = notes.kind() == Note.Kind.REASON;
        List<Piece> lines = new ArrayList<>(
                List.of(Piece.paragraph(notes.heading(), Face.BOLD, grave ? Palette.BAD : Palette.WARY, width - 16)));
        Piece bullet = Piece.text("• ", Face.PLAIN, Palette.MUTED);
        notes.items()
                .forEach(item -> lines.add(Piece.row(bullet, line(item, Face.PLAIN, width - 16 - bullet.width()))));
        return Piece.stack(lines, 3).padded(8, 6).widened(width).on(grave ? Palette.BAD_TINT : Palette.WARY_TINT);
    }

    private static Piece line(Inline inline, Face face, int room) {
        if (inline instanceof Inline.Words words) {
            return Piece.paragraph(words.text(), face, Palette.INK, room);
        }
        if (inline instanceof Inline.Aside aside) {
            return Piece.paragraph(aside.text(), Face.SMALL, Palette.MUTED, room);
        }
        if (inline instanceof Inline.Formula formula) {
            return Piece.flow(
                    formula.pieces().stream()
                            .flatMap(piece -> Formulas.broken(piece, room))
                            .toList(),
                    0,
                    room);
        }
        if (inline instanceof Inline.Run run) {
            return Piece.flow(
                    run.parts().stream()
                            .map(part -> line(part, face, room))
                            .map(part -> part.height() > 3 * face.height() ? part.widened(room) : part)
                            .toList(),
                    8,
                    room);
        }
        if (inline instanceof Inline.Verdict verdict) {
            return Piece.verdict(verdict.status());
        }
        if (inline instanceof Inline.Utilisation utilisation) {
            return Piece.utilisation(OptionalDouble.of(utilisation.value()), utilisation.status());
        }
        return inline instanceof Inline.Link link
                ? Piece.paragraph(link.text(), face, Palette.INK, room)
                : Piece.NOTHING;
    }
}
