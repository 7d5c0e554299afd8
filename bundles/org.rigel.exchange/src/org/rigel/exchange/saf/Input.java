package org.rigel.exchange.saf;

/**
 * An input that SAF has no place for, or that a workbook lacks.
 *
 * @param owner the workbook's name of the object; empty for the frame
 * @param name that of the attribute in a model file, such as {@code forming} or {@code end_connection}
 */
public record Input(Kind kind, String owner, String name) {
    /** What has the input. */
    public enum Kind {
        FRAME,
        MATERIAL,
        SECTION,
        MEMBER,
        LOADING
    }
}
