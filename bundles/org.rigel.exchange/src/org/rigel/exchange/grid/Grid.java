package org.rigel.exchange.grid;

import java.util.List;

/**
 * The rows of a table that are not empty, in whatever format they came.
 *
 * @param source the file and the sheet, as {@code members.xlsx[Beams]}
 * @param sheet empty for a text file
 * @param delimiter what parted the cells, which hints at the decimal sign; {@link #NO_DELIMITER} if nothing did
 */
public record Grid(String source, String sheet, boolean isHidden, List<Line> lines, char delimiter) {
    public static final char NO_DELIMITER = 0;
    /** Titles may come first, but no more than this. */
    public static final int LATEST_HEADER = 100;

    /** The rows among which a header is sought. */
    public List<Line> head() {
        return lines.subList(0, Math.min(lines.size(), LATEST_HEADER));
    }

    /** Whether a row with too few or too many cells may have them in the wrong columns. */
    public boolean isDelimited() {
        return delimiter != NO_DELIMITER;
    }
}
