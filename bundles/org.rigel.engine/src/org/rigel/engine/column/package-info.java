/** The inputs of an element type, as its Ecore class declares them. */
@NonNullByDefault
package org.rigel.engine.column;

import org.eclipse.jdt.annotation.NonNullByDefault;
