/** What the writers share: colours, widths of columns, the breaking of formulas, and escaping. */
@NonNullByDefault
package org.rigel.report.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
