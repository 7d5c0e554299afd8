/** The views around the editor. They follow the model in front. */
@NonNullByDefault
package org.rigel.ui.view;

import org.eclipse.jdt.annotation.NonNullByDefault;
