package org.rigel.ui.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.rigel.calc.text.Language;
import org.rigel.ui.editor.Session;
import org.rigel.ui.widget.Wordings;

/** Opens the workbench, or hands the files of the command line to the one that has the workspace. */
public final class Application implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext context) throws IOException {
        // The launcher puts a colon before a file, so that Equinox leaves it alone.
        List<Path> files = Stream.of(Platform.getApplicationArgs())
                .filter(argument -> argument.startsWith(":"))
                .map(argument -> Path.of(argument.substring(1)))
                .toList();
        Display.setAppName("Rigel");
        Location workspace = Platform.getInstanceLocation();
        Path folder = new File(workspace.getURL().getFile()).toPath();
        Handover handover = new Handover(folder);
        try {
            if (!workspace.lock()) {
                handover.leave(files);
                return EXIT_OK;
            }
        } catch (IOException e) {
            System.err.println(Wordings.MESSAGES
                    .text("workspace.unusable", folder.toString())
                    .in(Language.of(Locale.getDefault())));
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
            return 2;
        }
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(display, new Lifecycle(new Start(files, handover)));
            return EXIT_OK;
        } finally {
            display.dispose();
            workspace.release();
        }
    }

    @Override
    public void stop() {
        Session.later(() -> PlatformUI.getWorkbench().close());
    }
}
