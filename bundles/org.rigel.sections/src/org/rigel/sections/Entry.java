package org.rigel.sections;

import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;

/** A named size of the catalogue. Entries of the same name are equal. */
public final class Entry {
    private final String name;
    private final Shape shape;
    private final boolean confirmed;
    private final Lazy<Profile> cold;
    private final Lazy<Profile> hot;

    Entry(String name, Shape shape, Map<Size, Double> sizes, OptionalDouble tfFromTip, boolean confirmed) {
        this.name = name;
        this.shape = shape;
        this.confirmed = confirmed;
        this.cold = new Lazy<>(() -> new Profile(new Dimensions(shape, sizes, false, tfFromTip)));
        this.hot =
                shape.isHollow() ? new Lazy<>(() -> new Profile(new Dimensions(shape, sizes, true, tfFromTip))) : cold;
    }

    /** The name as the tables spell it, such as {@code HEB260}. */
    public String name() {
        return name;
    }

    /** The form of the section. */
    public Shape shape() {
        return shape;
    }

    /**
     * The geometry; the same instance on every call.
     *
     * @param hotFinished whether a hollow section is hot-finished or cold-formed; ignored for open shapes
     * @throws ProfileException if the name gives a hollow section impossible dimensions
     */
    public Profile profile(boolean hotFinished) {
        return (hotFinished ? hot : cold).get();
    }

    /** False for a GOST size that its DSTU successor is believed, but not confirmed, to keep. */
    public boolean confirmed() {
        return confirmed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entry entry && name.equals(entry.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
