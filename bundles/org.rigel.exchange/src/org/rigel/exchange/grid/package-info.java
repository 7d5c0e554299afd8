/** Reads any file of tables, whatever its format and encoding, as rows of texts. */
@NonNullByDefault
package org.rigel.exchange.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
