/** Typeset formulas: one tree, from which every output format is written. */
@NonNullByDefault
package org.rigel.calc.print;

import org.eclipse.jdt.annotation.NonNullByDefault;
