package org.rigel.drawing;

/**
 * How a line is drawn, and on which layer.
 *
 * @param weight the width of the line on paper, in mm
 */
public record Pen(String layer, double weight, Dash dash, Colour colour) {
    public static final Pen OUTLINE = black("OUTLINE", 0.35);
    public static final Pen THIN = black("THIN", 0.18);
    public static final Pen HIDDEN = new Pen("HIDDEN", 0.18, Dash.DASHED, Colour.BLACK);
    public static final Pen CENTRE = new Pen("CENTRE", 0.13, Dash.CHAIN, Colour.BLACK);
    public static final Pen BAR = black("REINFORCEMENT", 0.6);
    public static final Pen LOAD = new Pen("LOAD", 0.35, Dash.SOLID, Colour.RED);
    public static final Pen DIAGRAM = new Pen("DIAGRAM", 0.25, Dash.SOLID, Colour.BLUE);
    public static final Pen TEXT = black("TEXT", 0.25);

    static final Pen AXIS = new Pen("AXIS", 0.13, Dash.CHAIN, Colour.BLACK);
    static final Pen WELD = black("WELD", 0.25);
    static final Pen HATCH = new Pen("HATCH", 0.13, Dash.SOLID, Colour.of(0x707070));
    static final Pen DIMENSION = black("DIMENSION", 0.13);
    static final Pen TICK = black("DIMENSION", 0.35);
    static final Pen LEADER = black("LEADER", 0.13);

    /** The kinds of line of ISO 128. */
    public enum Dash {
        SOLID(),
        DASHED(2, 1),
        CHAIN(5, 1, 0.5, 1);

        private final double[] pattern;

        Dash(double... pattern) {
            this.pattern = pattern;
        }

        /** The lengths of dashes and gaps in turn, in mm; none for a solid line. */
        public double[] pattern() {
            return pattern.clone();
        }
    }

    public static Pen black(String layer, double weight) {
        return new Pen(layer, weight, Dash.SOLID, Colour.BLACK);
    }

    public Pen with(Colour other) {
        return new Pen(layer, weight, dash, other);
    }

    public Pen with(Dash other) {
        return new Pen(layer, weight, other, colour);
    }

    public Pen withWeight(double other) {
        return new Pen(layer, other, dash, colour);
    }
}
