/** The model editor: a tree, a form with its sketch, and grids, all made from the declaration of an element type. */
@NonNullByDefault
package org.rigel.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
