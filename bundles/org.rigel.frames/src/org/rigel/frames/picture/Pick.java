package org.rigel.frames.picture;

/** A node or a member, by its index in the input of its frame. */
public record Pick(boolean isNode, int index) {
    public static Pick node(int index) {
        return new Pick(true, index);
    }

    public static Pick member(int index) {
        return new Pick(false, index);
    }
}
