/** Wizards, pickers and the dialogs of design and export. */
@NonNullByDefault
package org.rigel.ui.dialog;

import org.eclipse.jdt.annotation.NonNullByDefault;
