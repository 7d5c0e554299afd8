/** Concrete beams and slabs with basalt-FRP bars, by the research method of O. Hrymak (Lviv Polytechnic, 2019). */
@NonNullByDefault
package org.rigel.code.frp;

import org.eclipse.jdt.annotation.NonNullByDefault;
