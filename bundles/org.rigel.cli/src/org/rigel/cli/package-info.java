/** The command line. It needs no display and no workspace. */
@NonNullByDefault
package org.rigel.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
