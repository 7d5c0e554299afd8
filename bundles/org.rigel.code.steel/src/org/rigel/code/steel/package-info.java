/** Steel members to EN 1993-1-1, -1-5 and -1-10, after the Ukrainian Steel Construction Center's guide. */
@NonNullByDefault
package org.rigel.code.steel;

import org.eclipse.jdt.annotation.NonNullByDefault;
