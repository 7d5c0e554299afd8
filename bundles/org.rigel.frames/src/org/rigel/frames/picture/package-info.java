/** Pictures of a frame and of its results, for the screen and for paper. */
@NonNullByDefault
package org.rigel.frames.picture;

import org.eclipse.jdt.annotation.NonNullByDefault;
