/** Texts that a user reads, in each language. */
@NonNullByDefault
package org.rigel.calc.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
