/** Ferrocement plates, beams and rings to SP 96.13330.2016, which leaves concrete, bars and prestress to SP 63.13330.2012. */
@NonNullByDefault
package org.rigel.code.ferrocement;

import org.eclipse.jdt.annotation.NonNullByDefault;
