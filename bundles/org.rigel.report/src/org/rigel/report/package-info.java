/** Composes the calculation report from results. */
@NonNullByDefault
package org.rigel.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
