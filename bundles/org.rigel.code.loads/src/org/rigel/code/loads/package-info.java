/** Loads, their combinations and imperfections to EN 1990, EN 1991 and EN 1993-1-1, with the Ukrainian annexes. */
@NonNullByDefault
package org.rigel.code.loads;

import org.eclipse.jdt.annotation.NonNullByDefault;
