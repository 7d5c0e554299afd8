/** The controls of the workbench. Lists and pages paint only what is in sight, so their cost does not grow with a model. */
@NonNullByDefault
package org.rigel.ui.widget;

import org.eclipse.jdt.annotation.NonNullByDefault;
