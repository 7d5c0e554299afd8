/** Generates Java from the bundles' Ecore files, outside Eclipse and with no genmodel files. */
@NonNullByDefault
package org.rigel.emfgen;

import org.eclipse.jdt.annotation.NonNullByDefault;
