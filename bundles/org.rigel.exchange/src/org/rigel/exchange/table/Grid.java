package org.rigel.exchange.table;

import java.util.List;

/**
 * The rows of a table that are not empty, in whatever format they came.
 *
 * @param delimiter what parted the cells, which hints at the decimal sign
 */
record Grid(List<Line> lines, char delimiter) {}
