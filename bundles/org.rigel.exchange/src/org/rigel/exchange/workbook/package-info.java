/** Reads the sheets of XLSX and XLS files as typed cells, and writes XLSX. It knows nothing of structures. */
@NonNullByDefault
package org.rigel.exchange.workbook;

import org.eclipse.jdt.annotation.NonNullByDefault;
