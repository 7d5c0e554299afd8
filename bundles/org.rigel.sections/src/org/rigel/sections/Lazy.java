package org.rigel.sections;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** A value that is made once, when some thread first asks for it. */
final class Lazy<T extends Object> {
    private final Supplier<T> maker;
    private volatile @Nullable T value;

    Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    T get() {
        @Nullable T known = value;
        return known != null ? known : make();
    }

    private synchronized T make() {
        @Nullable T known = value;
        if (known != null) {
            return known;
        }
        T made = maker.get();
        value = made;
        return made;
    }
}
