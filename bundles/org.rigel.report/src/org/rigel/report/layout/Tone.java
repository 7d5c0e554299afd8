package org.rigel.report.layout;

import org.rigel.calc.Note;
import org.rigel.calc.Status;
import org.rigel.drawing.Colour;

/** A colour of text, with the tint behind it. */
public record Tone(Colour ink, Colour tint) {
    public static final Colour TEXT = Colour.of(0x1b2430);
    public static final Colour RULE = Colour.of(0xd5dae1);
    public static final Tone QUIET = of(0x566170, 0xf3f5f8);
    public static final Tone ACCENT = of(0x1f4e79, 0xeaf1f8);

    private static final Tone GOOD = of(0x1c7040, 0xe3f3e9);
    private static final Tone BAD = of(0xb3261e, 0xfce9e7);
    private static final Tone DOUBTFUL = of(0x8a5a00, 0xfdf3dc);

    private static Tone of(int ink, int tint) {
        return new Tone(Colour.of(ink), Colour.of(tint));
    }

    public static Tone of(Status status) {
        return switch (status) {
            case PASS -> GOOD;
            case NOT_COVERED -> DOUBTFUL;
            case FAIL, INVALID -> BAD;
        };
    }

    public static Tone of(Note.Kind kind) {
        return switch (kind) {
            case REASON -> BAD;
            case WARNING -> DOUBTFUL;
            case UNCHECKED -> ACCENT;
            default -> QUIET;
        };
    }
}
