/** Bolts, welds, simple joints and column bases to EN 1993-1-8. */
@NonNullByDefault
package org.rigel.code.joints;

import org.eclipse.jdt.annotation.NonNullByDefault;
