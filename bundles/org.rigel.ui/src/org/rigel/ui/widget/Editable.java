package org.rigel.ui.widget;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A value that a user types, or chooses. */
public interface Editable {
    /** A choice of a menu, and the text that it enters. */
    record Option(String label, String text) {}

    /** Thrown by a value that has no place for a wrong text. The whole edit is taken back, and the user is told. */
    final class Refusal extends RuntimeException {
        public Refusal(String remedy) {
            super(remedy, null, false, false);
        }
    }

    /** What is edited and copied. */
    String text();

    /** The caller makes it part of an edit. */
    void write(String text);

    default String shown() {
        return options().stream()
                .filter(option -> !option.text.isEmpty() && option.text.equals(text()))
                .findFirst()
                .map(Option::label)
                .orElse(text());
    }

    /** What holds while it is empty. */
    default String hint() {
        return "";
    }

    /** Whether it has no unit, so that a form gives it that room too. */
    default boolean isWords() {
        return false;
    }

    default boolean isWrong() {
        return false;
    }

    default List<Option> options() {
        return List.of();
    }

    default boolean hasPicker() {
        return false;
    }

    /** Asks the user, and gives the change that was chosen. */
    default Optional<Runnable> pick() {
        return Optional.empty();
    }

    static Editable of(Supplier<String> reader, Consumer<String> writer) {
        return new Editable() {
            @Override
            public String text() {
                return reader.get();
            }

            @Override
            public void write(String text) {
                writer.accept(text.strip());
            }
        };
    }
}
