/** The product: its start, its window, its menus and its welcome page. */
@NonNullByDefault
package org.rigel.ui.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
