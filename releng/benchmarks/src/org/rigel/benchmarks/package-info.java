/** What releng/benchmark measures. */
@NonNullByDefault
package org.rigel.benchmarks;

import org.eclipse.jdt.annotation.NonNullByDefault;
