package org.rigel.ui.widget;

import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Color;
import org.rigel.calc.Status;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;
import org.rigel.engine.ElementResult;
import org.rigel.workspace.Settings;

/** What one cell of a list shows. */
public final class Cell {
    final String text;
    Face face = Face.PLAIN;
    Color colour = Palette.INK;

    @Nullable
    Color background;

    @Nullable
    Icon icon;

    @Nullable
    Piece piece;

    boolean right;
    boolean spans;

    private Cell(String text) {
        this.text = text;
    }

    public static Cell of(String text) {
        return new Cell(text);
    }

    public static Cell of(Text text) {
        return new Cell(Wordings.shown(text));
    }

    public static Cell of(Status status) {
        return of(Wordings.shown(status)).with(Icon.of(status)).in(Palette.of(status));
    }

    public static Cell of(OptionalDouble utilisation, Status status) {
        return of(utilisation.isEmpty() ? "" : Numbers.utilisation(utilisation.getAsDouble(), Settings.language()))
                .drawn(Piece.utilisation(utilisation, status));
    }

    /** Its utilisation where that tells the verdict, and otherwise its status. */
    public static Cell of(ElementResult result) {
        boolean told = result.utilisation().isPresent()
                && result.status() == (result.utilisation().getAsDouble() > 1 ? Status.FAIL : Status.PASS);
        return told ? of(result.utilisation(), result.status()) : verdict(result);
    }

    public static Cell verdict(ElementResult result) {
        return Icon.of(result) == Icon.VALUES
                ? of(Wordings.say("values-only")).with(Icon.VALUES).in(Palette.ACCENT)
                : of(result.status());
    }

    /** The value of an input, or else what an empty one stands for. */
    public static Cell of(Editable input) {
        String shown = input.shown();
        return shown.isEmpty()
                ? of(input.hint()).in(Palette.MUTED)
                : of(shown).in(input.isWrong() ? Palette.BAD : Palette.INK);
    }

    /** What is copied, and what a screen reader speaks. */
    public String text() {
        return text;
    }

    public Cell with(Icon picture) {
        icon = picture;
        return this;
    }

    public Cell in(Color ink) {
        colour = ink;
        return this;
    }

    public Cell on(Color tint) {
        background = tint;
        return this;
    }

    public Cell bold() {
        face = Face.BOLD;
        return this;
    }

    public Cell toRight() {
        right = true;
        return this;
    }

    /** Shows a piece in place of the text. */
    public Cell drawn(Piece shown) {
        piece = shown;
        return this;
    }

    /** Makes the first cell of a row fill it. */
    public Cell across(Color band) {
        background = band;
        spans = true;
        return this;
    }

    Piece layOut(int width, boolean wraps) {
        Piece drawn = piece;
        if (drawn != null) {
            return drawn;
        }
        Icon picture = icon;
        Piece lead = picture == null ? Piece.NOTHING : Piece.row(Piece.icon(picture), Piece.gap(5, 0));
        int room = Math.max(8, width - lead.width());
        return Piece.row(
                lead, wraps ? Piece.paragraph(text, face, colour, room) : Piece.line(text, face, colour, room));
    }
}
