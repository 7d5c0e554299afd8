package org.rigel.report.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.rigel.drawing.file.TextStyle;
import org.rigel.drawing.file.Typeface;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;
import org.rigel.report.layout.Tone;

/** The first page: the title, the facts of the project, and the lines to sign. */
final class TitlePage {
    private static final double LABEL = 42;
    private static final double[] SIGNED = {56, 40, 28};
    private static final TextStyle TEXT = Lines.BODY.scaled(1.15);

    private TitlePage() {}

    static void addTo(Pages pages, Block.TitleBlock title) throws IOException {
        pages.add(Piece.text(
                        title.kind().toUpperCase(Locale.ROOT),
                        Lines.BOLD.scaled(1.5).with(Tone.ACCENT.ink()))
                .padded(45, 5));
        for (Piece line : Lines.of(title.title(), Lines.BOLD.scaled(2.8), Pages.WIDTH)) {
            pages.add(line.padded(0, 2));
        }
        pages.add(Piece.space(0)
                .padded(4, 0)
                .ruled(Pages.WIDTH, 0.6, Tone.ACCENT.ink())
                .padded(0, 6));
        for (Block.Fact fact : title.facts()) {
            Piece label = Piece.text(fact.label(), TEXT.with(Tone.QUIET.ink()));
            pages.skip(2);
            for (Piece line : Lines.of(fact.value(), TEXT, Pages.WIDTH - LABEL)) {
                pages.add(Piece.layered(label, line.moved(LABEL, 0)).padded(0, 1));
                label = Piece.space(0);
            }
        }
        pages.skip(25);
        for (Block.Signature signature : title.signatures()) {
            pages.add(line(signature).padded(9, 0));
        }
        pages.require(Pages.HEIGHT);
    }

    private static Piece line(Block.Signature signature) {
        List<Piece> parts = new ArrayList<>(List.of(Piece.text(signature.role(), TEXT.with(Typeface.NARROW_BOLD))));
        double left = LABEL;
        for (int i = 0; i < SIGNED.length; i++) {
            Piece entry = Lines.paragraph(new Inline.Words(i == 0 ? signature.name() : ""), TEXT, SIGNED[i]);
            Piece caption = Piece.text(signature.captions().get(i), Lines.ASIDE.scaled(0.85));
            // A name of several lines grows upwards from its rule.
            parts.add(Piece.layered(
                            entry.moved(0, Math.max(0, entry.descent() - 1)),
                            Piece.block(SIGNED[i], 0.2, 0, Tone.TEXT).moved(0, -1.6),
                            caption.aligned(SIGNED[i], 0.5).moved(0, -4.4))
                    .moved(left, 0));
            left += SIGNED[i] + 6;
        }
        return Piece.layered(parts);
    }
}
