/** Writes a document as one HTML file that needs nothing beside it. */
@NonNullByDefault
package org.rigel.report.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
