/** Changes to a model, and their undo. Nothing here needs a workspace. */
@NonNullByDefault
package org.rigel.workspace.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
