/** What the installation holds: the files of its codes, and its drop-ins. */
@NonNullByDefault
package org.rigel.engine.install;

import org.eclipse.jdt.annotation.NonNullByDefault;
