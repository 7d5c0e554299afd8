/** What a report says and in what order, in no file format. */
@NonNullByDefault
package org.rigel.report.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
