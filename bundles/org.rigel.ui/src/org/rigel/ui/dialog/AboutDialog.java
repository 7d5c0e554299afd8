package org.rigel.ui.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;
import org.rigel.exchange.Release;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Dialogue;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.Page;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.Wordings;

/** The release, and the codes that are installed. */
public final class AboutDialog extends Dialogue {
    public AboutDialog() {
        super(Wordings.say("do.about"), 1);
        Controls.filling(new Page(body, SWT.BORDER | SWT.V_SCROLL, 16, 14)).show(width -> {
            List<Piece> pieces = new ArrayList<>(List.of(brand(width), Piece.gap(0, 8)));
            for (Code code : Codes.installed().all()) {
                pieces.add(Piece.gap(0, 8));
                pieces.add(Piece.paragraph(Wordings.shown(code.title()), Face.BOLD, Palette.INK, width));
                pieces.add(Piece.paragraph(Wordings.shown(code.source()), Face.SMALL, Palette.MUTED, width));
            }
            pieces.add(Piece.paragraph(Wordings.say("about.duty"), Face.PLAIN, Palette.INK, width)
                    .padded(0, 12));
            return pieces;
        });
        addButton(Wordings.say("close"), this::accept);
    }

    /** The logo, the name and what the product is for. */
    public static Piece brand(int width) {
        Piece words = Piece.stack(
                List.of(
                        Piece.text(Release.name(), Face.TITLE, Palette.INK),
                        Piece.paragraph(Wordings.say("about.purpose"), Face.PLAIN, Palette.MUTED, width - 84)),
                2);
        return Piece.row(List.of(Piece.icon(Icon.LOGO), words), 16);
    }

    public void open() {
        ask(600, 480, Optional::empty);
    }
}
