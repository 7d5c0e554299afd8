package org.rigel.ui.app;

import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.rigel.ui.editor.Session;
import org.rigel.ui.widget.Ask;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Models;

/** The life of the workbench. */
@NonNullByDefault({})
final class Lifecycle extends WorkbenchAdvisor {
    private final Start start;

    Lifecycle(Start start) {
        this.start = start;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        Session.later(() ->
                start.run(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell()));
    }

    @Override
    public boolean preShutdown() {
        return WindowAdvisor.closeModels();
    }

    @Override
    public void postShutdown() {
        try {
            Models.close();
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }

    /** The platform's own dialog would show Java names. */
    @Override
    public void eventLoopException(Throwable fault) {
        ILog.get().error("An action stopped on a fault", fault);
        if (!org.eclipse.jface.dialogs.ErrorDialog.AUTOMATED_MODE
                && Stream.of(Display.getCurrent().getShells())
                                .filter(Shell::isVisible)
                                .count()
                        == 1) {
            Ask.tell(
                    "Rigel", Wordings.say("fault", Platform.getLogFileLocation().toOSString()));
        }
    }
}
