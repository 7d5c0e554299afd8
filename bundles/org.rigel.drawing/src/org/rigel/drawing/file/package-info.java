/** Writers of scenes for print and for CAD. */
@NonNullByDefault
package org.rigel.drawing.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
