/** The verification manual. */
@NonNullByDefault
package org.rigel.report.verification;

import org.eclipse.jdt.annotation.NonNullByDefault;
