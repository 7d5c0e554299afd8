/** Common frames, built from a few parameters. */
@NonNullByDefault
package org.rigel.frames.template;

import org.eclipse.jdt.annotation.NonNullByDefault;
