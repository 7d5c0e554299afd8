package org.rigel.ui.widget;

import java.util.Optional;
import java.util.function.Function;

/**
 * A column of a list.
 *
 * @param width its least width, in pixels of a 10 pt font
 * @param share its part of the width that is left over
 * @param input what a row has to edit there
 */
public record ListColumn<T>(
        Cell heading, String tip, int width, int share, Function<T, Cell> cell, Function<T, Optional<Editable>> input) {
    public static <T> ListColumn<T> of(String title, int width, int share, Function<T, Cell> cell) {
        return new ListColumn<>(Cell.of(title), title, width, share, cell, row -> Optional.empty());
    }

    public static <T> ListColumn<T> editing(
            Cell heading, String tip, int width, int share, Function<T, Optional<Editable>> input) {
        return new ListColumn<>(
                heading,
                tip,
                width,
                share,
                row -> input.apply(row).map(Cell::of).orElse(Cell.of("")),
                input);
    }
}
