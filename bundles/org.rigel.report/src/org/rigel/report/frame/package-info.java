/** The chapter on a frame. */
@NonNullByDefault
package org.rigel.report.frame;

import org.eclipse.jdt.annotation.NonNullByDefault;
