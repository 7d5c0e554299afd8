/** Reads the tables of member forces that LIRA-SAPR and SCAD write, and joins them to members. */
@NonNullByDefault
package org.rigel.exchange.forces;

import org.eclipse.jdt.annotation.NonNullByDefault;
