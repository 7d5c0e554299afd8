/** Sheets of working drawings, with their frames, title blocks and tables. */
@NonNullByDefault
package org.rigel.drawing.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
