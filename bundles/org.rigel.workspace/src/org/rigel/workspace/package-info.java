/** Models as resources of a workspace: the open ones, their live results, the builder and the markers. */
@NonNullByDefault
package org.rigel.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
