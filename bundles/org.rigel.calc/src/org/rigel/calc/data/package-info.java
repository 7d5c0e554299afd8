/** Data tables, and interpolation in them. */
@NonNullByDefault
package org.rigel.calc.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
