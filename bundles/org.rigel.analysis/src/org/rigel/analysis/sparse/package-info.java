/** The Cholesky factor of a large, sparse, symmetric matrix. */
@NonNullByDefault
package org.rigel.analysis.sparse;

import org.eclipse.jdt.annotation.NonNullByDefault;
