/** Symbols, formulas and checks, and the sheet on which they are worked. */
@NonNullByDefault
package org.rigel.calc;

import org.eclipse.jdt.annotation.NonNullByDefault;
