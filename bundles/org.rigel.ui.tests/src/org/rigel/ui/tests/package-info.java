/** Tests that work the real workbench through its menus, keys, fields and dialogs, on its UI thread. */
@NonNullByDefault
package org.rigel.ui.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
