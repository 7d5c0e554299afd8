package org.rigel.ui.app;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.rigel.ui.editor.ModelCommands;
import org.rigel.ui.editor.Session;
import org.rigel.ui.editor.Wizards;
import org.rigel.workspace.Models;

/** The one window. */
@NonNullByDefault({})
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static boolean closed;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    /** Asks about each unsaved model, and notes those to open next time. Whether the user went through with it. */
    static boolean closeModels() {
        if (Session.page().isEmpty() || closed) {
            return true;
        }
        ModelCommands.finishTyping();
        Start.remember();
        IWorkbenchPage page = Session.page().get();
        closed = Session.editors().stream().allMatch(editor -> page.closeEditor(editor, true))
                && page.closeAllEditors(false);
        return closed;
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(screen.width, screen.height));
        window.setTitle("Rigel");
        window.setShowStatusLine(false);
        window.setShowPerspectiveBar(false);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(configurer);
    }

    @Override
    public void postWindowOpen() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        shell.setBounds(shell.getMonitor().getClientArea());
        shell.setMaximized(true);
        shell.addListener(
                SWT.Activate,
                event -> Job.createSystem("refresh", (ICoreRunnable) Models::refresh)
                        .schedule());
        acceptFiles(shell);
        getWindowConfigurer().getWindow().getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                Session.changed();
            }

            @Override
            public void partVisible(IWorkbenchPartReference part) {
                Session.changed();
            }
        });
    }

    @Override
    public boolean preWindowShellClose() {
        return closeModels();
    }

    private static void acceptFiles(Shell shell) {
        DropTarget target = new DropTarget(shell, DND.DROP_COPY | DND.DROP_LINK | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addListener(DND.DragOver, event -> event.detail = DND.DROP_COPY);
        target.addListener(DND.Drop, event -> {
            if (event.data instanceof String[] names) {
                Session.later(() -> Stream.of(names).map(Path::of).forEach(Wizards::open));
            }
        });
    }
}
