/** Reads and writes frames as workbooks of the Structural Analysis Format. Lengths are in m, and forces in kN. */
@NonNullByDefault
package org.rigel.exchange.saf;

import org.eclipse.jdt.annotation.NonNullByDefault;
