package org.rigel.ui.editor;

import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.workspace.Models;

/** A model file, or the draft of it. Both are the same input, so that a file has one editor. */
record ModelInput(IFile file, boolean fromDraft) implements Input {
    @Override
    public String getName() {
        return Models.title(file);
    }

    @Override
    public String getToolTipText() {
        return Models.path(file).toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelInput input && input.file.equals(file);
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }
}
