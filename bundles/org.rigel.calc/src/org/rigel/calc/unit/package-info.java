/** Units of measure. Every number on a sheet is in N, mm, kg, s, degrees Celsius and radians. */
@NonNullByDefault
package org.rigel.calc.unit;

import org.eclipse.jdt.annotation.NonNullByDefault;
