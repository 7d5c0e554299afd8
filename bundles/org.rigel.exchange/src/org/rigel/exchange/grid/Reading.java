package org.rigel.exchange.grid;

import java.util.Map;

/**
 * How a grid was read, for a preview.
 *
 * @param headerLine the number of the row with the headings; 0 where none was found
 * @param columns by their places, what the columns were read as; one that is absent was not read
 */
public record Reading(Grid grid, Kind kind, int headerLine, Map<Integer, String> columns) {
    /** What a grid holds. */
    public enum Kind {
        ELEMENTS,
        FORCES,
        /** Nothing that is read. */
        OTHER
    }
}
