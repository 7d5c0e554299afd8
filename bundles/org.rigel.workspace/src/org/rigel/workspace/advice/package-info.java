/** What other inputs would come to: quick fixes, new designs and what-if curves. All is tried on copies, by the checks. */
@NonNullByDefault
package org.rigel.workspace.advice;

import org.eclipse.jdt.annotation.NonNullByDefault;
