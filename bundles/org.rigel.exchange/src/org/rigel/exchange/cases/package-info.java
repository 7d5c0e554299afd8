/** The reference cases that come with each code, and their comparison with our results. */
@NonNullByDefault
package org.rigel.exchange.cases;

import org.eclipse.jdt.annotation.NonNullByDefault;
