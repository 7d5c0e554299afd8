/** Shear connectors of composite steel and concrete structures, to the draft Ukrainian standard after EN 1994-1-1. */
@NonNullByDefault
package org.rigel.code.composite;

import org.eclipse.jdt.annotation.NonNullByDefault;
