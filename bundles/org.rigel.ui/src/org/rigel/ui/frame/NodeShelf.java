package org.rigel.ui.frame;

import org.rigel.model.Frame;

/** The place in the tree of the nodes of a frame. */
public record NodeShelf(Frame frame) {}
