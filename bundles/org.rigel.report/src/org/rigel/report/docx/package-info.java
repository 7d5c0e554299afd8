/** Writes a document for Word, with equations that can be edited. Lengths are twips: twentieths of a point. */
@NonNullByDefault
package org.rigel.report.docx;

import org.eclipse.jdt.annotation.NonNullByDefault;
