/**
 * Elastic analysis of frames: first order, second order and buckling. Any consistent units serve. Z points up, and
 * member forces have the axes and signs of SAF.
 */
@NonNullByDefault
package org.rigel.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
