/** The wizard that imports element tables, tables of forces and SAF workbooks. */
@NonNullByDefault
package org.rigel.ui.imports;

import org.eclipse.jdt.annotation.NonNullByDefault;
