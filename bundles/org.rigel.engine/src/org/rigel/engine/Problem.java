package org.rigel.engine;

import org.rigel.calc.text.Text;

/**
 * Something wrong with an input.
 *
 * @param element the element's name; empty for a problem of a whole file
 * @param location the file and line, as {@code members.csv:7}; empty where the input came from no file
 * @param column the name of the column to mend; empty where there is none
 * @param row the index of the load case that has the value; {@link #NO_ROW} for the element as a whole
 * @noreference It is no part of the API.
 */
public record Problem(Severity severity, String element, String location, String column, int row, Text message) {
    public static final int NO_ROW = -1;

    /** An error makes its input unusable. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** A problem of a file, or of a line that belongs to no element. */
    public static Problem at(Severity severity, String location, Text message) {
        return new Problem(severity, "", location, "", NO_ROW, message);
    }
}
