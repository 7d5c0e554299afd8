/** Lays a document out on A4 pages, and writes it as PDF. Lengths are mm, and y is upwards. */
@NonNullByDefault
package org.rigel.report.pdf;

import org.eclipse.jdt.annotation.NonNullByDefault;
