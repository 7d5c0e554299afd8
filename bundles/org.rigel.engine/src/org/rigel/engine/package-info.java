/** The installed codes, and the checking and design of their elements. */
@NonNullByDefault
package org.rigel.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
