/** A precast beam floor with its columns and foundations, and a concrete section by the deformation method. */
@NonNullByDefault
package org.rigel.code.precast;

import org.eclipse.jdt.annotation.NonNullByDefault;
