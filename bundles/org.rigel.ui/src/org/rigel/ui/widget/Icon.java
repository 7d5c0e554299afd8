package org.rigel.ui.widget;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.rigel.calc.Status;
import org.rigel.engine.ElementResult;

/** The pictures in the folder {@code icons}, which {@code releng/icons} draws. */
public enum Icon {
    PASS,
    VALUES,
    FAIL,
    NOT_COVERED,
    INVALID,
    PENDING,
    MODEL,
    FOLDER,
    MATERIAL,
    SECTION,
    LOADING,
    FRAME,
    NODE,
    MEMBER,
    OPEN,
    SAVE,
    UNDO,
    REDO,
    ADD,
    DUPLICATE,
    DELETE,
    DESIGN,
    FIX,
    REPORT,
    DRAWING,
    HOME,
    ZOOM_IN,
    ZOOM_OUT,
    FIT,
    EXPORT,
    LOGO;

    public static Icon of(Status status) {
        return valueOf(status.name());
    }

    /** An element with no utilisation that does not fail has only given its values. */
    public static Icon of(ElementResult result) {
        return result.status() == Status.PASS && result.utilisation().isEmpty() ? VALUES : of(result.status());
    }

    public ImageDescriptor descriptor() {
        return ImageDescriptor.createFromURL(
                Platform.getBundle("org.rigel.ui").getEntry("icons/" + Wordings.idOf(this) + ".png"));
    }

    public Image image() {
        String key = "rigel." + name();
        if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
            JFaceResources.getImageRegistry().put(key, descriptor());
        }
        return JFaceResources.getImage(key);
    }
}
