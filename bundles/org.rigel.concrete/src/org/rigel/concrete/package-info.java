/**
 * The mechanics that the concrete codes share. It has no material values: each code brings its own.
 *
 * <p>Depths run down from the top face. Strains, stresses and axial forces are positive in tension, and a moment is
 * positive when it stretches the bottom. Any consistent units serve. A solver that finds no answer returns nothing.
 */
@NonNullByDefault
package org.rigel.concrete;

import org.eclipse.jdt.annotation.NonNullByDefault;
