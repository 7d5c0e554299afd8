package org.rigel.sections;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;

/** A value that is made once, when some thread first asks for it. */
final class Lazy<T> {
    private final Supplier<@NonNull T> maker;
    private volatile @Nullable T value;

    Lazy(Supplier<@NonNull T> maker) {
        this.maker = maker;
    }

    @NonNull
    T get() {
        @Nullable T known = value;
        return known != null ? known : make();
    }

    private synchronized @NonNull T make() {
        @Nullable T known = value;
        if (known != null) {
            return known;
        }
        @NonNull T made = maker.get();
        value = made;
        return made;
    }
}
