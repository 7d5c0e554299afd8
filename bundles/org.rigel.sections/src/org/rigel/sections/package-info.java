/**
 * Outlines, properties and catalogues of steel sections. Lengths are in mm. Axis y is parallel to the flanges and z
 * points up. Every type is immutable and safe on any thread.
 */
@NonNullByDefault
package org.rigel.sections;

import org.eclipse.jdt.annotation.NonNullByDefault;
