/** Frames in the editor: their picture, their grids, their wizard and their design. */
@NonNullByDefault
package org.rigel.ui.frame;

import org.eclipse.jdt.annotation.NonNullByDefault;
