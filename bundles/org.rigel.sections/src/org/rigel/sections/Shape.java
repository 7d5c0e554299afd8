package org.rigel.sections;

import static org.rigel.sections.Size.B;
import static org.rigel.sections.Size.D;
import static org.rigel.sections.Size.H;
import static org.rigel.sections.Size.R;
import static org.rigel.sections.Size.R2;
import static org.rigel.sections.Size.SLOPE;
import static org.rigel.sections.Size.T;
import static org.rigel.sections.Size.TF;
import static org.rigel.sections.Size.TW;
import static org.rigel.sections.Size.WELD;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** The form of one part of a section, and the dimensions that describe it. */
public enum Shape {
    ROLLED_I("rolled-I", EnumSet.of(H, B, TW, TF), EnumSet.of(R, R2, SLOPE)),
    WELDED_I("welded-I", EnumSet.of(H, B, TW, TF), EnumSet.of(WELD)),
    CHANNEL("channel", EnumSet.of(H, B, TW, TF), EnumSet.of(R, R2, SLOPE)),
    TEE("tee", EnumSet.of(H, B, TW, TF), EnumSet.of(R)),
    ANGLE("angle", EnumSet.of(H, B, T), EnumSet.of(R, R2)),
    RECT_HOLLOW("rect-hollow", EnumSet.of(H, B, T), Set.of()),
    ROUND_HOLLOW("round-hollow", EnumSet.of(D, T), Set.of()),
    PLATE("plate", EnumSet.of(H, T), Set.of());

    private final String word;
    private final String key;
    private final Set<Size> needs;
    private final Set<Size> mayHave;

    Shape(String word, Set<Size> needs, Set<Size> mayHave) {
        this.word = word;
        this.key = Spelling.plain(word);
        this.needs = Collections.unmodifiableSet(needs);
        this.mayHave = Collections.unmodifiableSet(mayHave);
    }

    /** The shape that a word names, whatever its letter case and spaces. */
    public static Optional<Shape> of(String word) {
        String key = Spelling.plain(word);
        for (Shape shape : values()) {
            if (shape.key.equals(key)) {
                return Optional.of(shape);
            }
        }
        return Optional.empty();
    }

    /** The word in tables, such as {@code rolled-I}. */
    public String word() {
        return word;
    }

    /** Whether this is a rolled or a welded I. */
    public boolean isI() {
        return this == ROLLED_I || this == WELDED_I;
    }

    /** Whether this is a rectangular or a round tube. */
    public boolean isHollow() {
        return this == RECT_HOLLOW || this == ROUND_HOLLOW;
    }

    /** The dimensions that must be given. */
    public Set<Size> needs() {
        return needs;
    }

    /** The further dimensions that may be given, and are 0 otherwise. */
    public Set<Size> mayHave() {
        return mayHave;
    }
}
