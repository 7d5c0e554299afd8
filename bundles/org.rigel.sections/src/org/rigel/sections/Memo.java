package org.rigel.sections;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers the answers of a look-up by name, misses too. When it is full it starts afresh. */
final class Memo<T> {
    static final int CAPACITY = 4096;

    private final Map<String, Optional<T>> answers = new ConcurrentHashMap<>();
    private final Function<String, Optional<T>> lookUp;

    Memo(Function<String, Optional<T>> lookUp) {
        this.lookUp = lookUp;
    }

    Optional<T> get(String name) {
        if (answers.size() > CAPACITY) {
            answers.clear();
        }
        return answers.computeIfAbsent(name, lookUp);
    }
}
