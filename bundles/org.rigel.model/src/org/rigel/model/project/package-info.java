/** Finding and naming the parts of a project. */
@NonNullByDefault
package org.rigel.model.project;

import org.eclipse.jdt.annotation.NonNullByDefault;
