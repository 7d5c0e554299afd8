package org.rigel.ui.widget;

/** A control that the commands of the Edit menu act on while it has the focus. */
public interface Clipped {
    void copy();

    void selectAll();

    default void paste() {}

    default void delete() {}

    default void cut() {
        copy();
        delete();
    }
}
