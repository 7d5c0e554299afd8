/** Element tables: one row is one element under one load case. */
@NonNullByDefault
package org.rigel.exchange.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
