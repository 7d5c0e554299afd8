/** What the steel codes share: grades, their strengths, and the buckling curves. */
@NonNullByDefault
package org.rigel.steel;

import org.eclipse.jdt.annotation.NonNullByDefault;
