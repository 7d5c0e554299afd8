/** Vector scenes, and the sketches and plots that are laid out as scenes. */
@NonNullByDefault
package org.rigel.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
