/** What {@code releng/fuzz} runs. */
@NonNullByDefault
package org.rigel.fuzzers;

import org.eclipse.jdt.annotation.NonNullByDefault;
