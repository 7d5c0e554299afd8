package org.rigel.harness;

import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.testing.TestableObject;

/** Starts the workbench, runs the tests on its UI thread, and closes it. Exits with 0 only if all of them pass. */
public final class TestApplication implements IApplication {
    private volatile boolean passed;

    @Override
    public Object start(@Nullable IApplicationContext context) throws Exception {
        var tests = new Tests(System.getProperty("rigel.tests.folder"), System.getProperty("rigel.tests"));
        TestableObject testable = PlatformUI.getTestableObject();
        testable.setTestHarness(() -> {
            testable.testingStarting();
            try {
                testable.runTest(() -> passed = tests.run());
            } finally {
                testable.testingFinished();
            }
        });
        var workbench = (IApplication) Platform.getExtensionRegistry()
                .getExtension("org.eclipse.core.runtime.applications", "org.rigel.ui.workbench")
                .getConfigurationElements()[0]
                .createExecutableExtension("run");
        workbench.start(context);
        return passed ? 0 : 1;
    }

    @Override
    public void stop() {}
}
