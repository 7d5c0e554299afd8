package org.rigel.drawing.sheet;

import org.eclipse.jdt.annotation.Nullable;
import org.rigel.drawing.Scene;

/** A cell of a table: a text or a picture, over one or more columns and, in the head, rows. */
public record Cell(String text, @Nullable Scene picture, int columns, int rows) {
    public static Cell of(String text) {
        return new Cell(text, null, 1, 1);
    }

    /** A picture, such as a sketch laid out for the width of its column less 4 mm. */
    public static Cell of(Scene picture) {
        return new Cell("", picture, 1, 1);
    }

    public Cell spanning(int columnCount, int rowCount) {
        return new Cell(text, picture, columnCount, rowCount);
    }
}
