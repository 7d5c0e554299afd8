package org.rigel.drawing;

/** A colour of ink, each part from 0 to 255. Scenes are drawn for white paper. */
public record Colour(int red, int green, int blue) {
    public static final Colour BLACK = of(0x000000);
    public static final Colour WHITE = of(0xffffff);
    public static final Colour RED = of(0xc0261c);
    public static final Colour BLUE = of(0x1259a5);

    public static Colour of(int rgb) {
        return new Colour(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
    }

    public int rgb() {
        return red << 16 | green << 8 | blue;
    }
}
