/** From a frame of the model, through its analysis, to checked and sized members. Values are in N and mm. */
@NonNullByDefault
package org.rigel.frames;

import org.eclipse.jdt.annotation.NonNullByDefault;
