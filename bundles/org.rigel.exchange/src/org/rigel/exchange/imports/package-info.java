/** One import of element tables and tables of forces, with all that a wizard shows of it. */
@NonNullByDefault
package org.rigel.exchange.imports;

import org.eclipse.jdt.annotation.NonNullByDefault;
