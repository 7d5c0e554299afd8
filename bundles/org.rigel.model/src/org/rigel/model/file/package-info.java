/** The {@code .rigel} file. */
@NonNullByDefault
package org.rigel.model.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
