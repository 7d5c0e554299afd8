/** The tests that every code passes, and a short way to write its own. It is no part of the product. */
@NonNullByDefault
package org.rigel.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
