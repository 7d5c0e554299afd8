/** Runs the workbench tests for releng/workbench, as Tycho does in the build. */
@NonNullByDefault
package org.rigel.harness;

import org.eclipse.jdt.annotation.NonNullByDefault;
