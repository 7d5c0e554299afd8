package org.rigel.ui.editor;

import java.util.List;
import org.rigel.model.Identified;
import org.rigel.model.Project;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.Wordings;

/** The places in the tree of what the elements share. */
public enum Shelf {
    MATERIALS(Icon.MATERIAL),
    SECTIONS(Icon.SECTION),
    LOADINGS(Icon.LOADING);

    final Icon icon;

    Shelf(Icon icon) {
        this.icon = icon;
    }

    String title() {
        return Wordings.sayOf("shelf", this);
    }

    List<? extends Identified> entries(Project project) {
        return switch (this) {
            case MATERIALS -> project.getMaterials();
            case SECTIONS -> project.getSections();
            case LOADINGS -> project.getLoadings();
        };
    }
}
