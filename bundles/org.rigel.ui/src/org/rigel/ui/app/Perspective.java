package org.rigel.ui.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.rigel.ui.view.Views;

/** The editor, with the answers to its right and the lists under it. No view can be closed, so none can be lost. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.rigel.ui.perspective";

    /** On a narrower screen the results need the whole width of the editor. */
    private static final int WIDE = 1700;

    @Override
    public void createInitialLayout(IPageLayout layout) {
        place(
                layout,
                "answers",
                IPageLayout.RIGHT,
                0.7f,
                layout.getEditorArea(),
                Views.CALCULATION,
                Views.WHAT_IF,
                Views.DRAWING);
        if (Display.getCurrent().getPrimaryMonitor().getClientArea().width < WIDE) {
            place(
                    layout,
                    "lists",
                    IPageLayout.BOTTOM,
                    0.7f,
                    layout.getEditorArea(),
                    Views.RESULTS,
                    Views.PROBLEMS,
                    Views.PROJECTS);
        } else {
            place(layout, "lists", IPageLayout.BOTTOM, 0.66f, layout.getEditorArea(), Views.RESULTS, Views.PROBLEMS);
            place(layout, "files", IPageLayout.LEFT, 0.24f, "lists", Views.PROJECTS);
        }
    }

    private static void place(IPageLayout layout, String id, int side, float ratio, String beside, Views... views) {
        IFolderLayout folder = layout.createFolder(id, side, ratio, beside);
        for (Views view : views) {
            folder.addView(view.id());
            layout.getViewLayout(view.id()).setCloseable(false);
        }
    }
}
