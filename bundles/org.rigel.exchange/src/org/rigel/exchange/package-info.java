/** Opens any input file, and writes the results of its elements. */
@NonNullByDefault
package org.rigel.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
