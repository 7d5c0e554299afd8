package org.rigel.ui.widget;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** How the rows of a list hold others. The children of a row are asked for only while it is open. */
public record Branches<T>(Predicate<T> folds, Function<T, List<T>> children, Predicate<T> startsOpen) {}
