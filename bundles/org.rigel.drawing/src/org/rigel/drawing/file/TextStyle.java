package org.rigel.drawing.file;

import org.rigel.drawing.Colour;

/**
 * How text is set.
 *
 * @param size the font's em in mm
 */
public record TextStyle(Typeface face, double size, Colour colour) {
    public double width(String text) {
        return face.width(text, size);
    }

    public TextStyle with(Typeface other) {
        return new TextStyle(other, size, colour);
    }

    public TextStyle with(Colour other) {
        return new TextStyle(face, size, other);
    }

    public TextStyle scaled(double factor) {
        return new TextStyle(face, size * factor, colour);
    }
}
