package org.rigel.harness;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.osgi.framework.Bundle;

/** The tests of org.rigel.ui.tests. */
final class Tests {
    private static final int STACK_LINES = 12;

    private final LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();

    /** The selection is empty for all tests, or the simple name of a class, with or without "#method". */
    Tests(String classFolder, String selection) throws IOException, ClassNotFoundException {
        Path folder = Path.of(classFolder);
        String[] parts = selection.split("#");
        String ending = parts[0].isEmpty() ? "Test" : "." + parts[0];
        Bundle bundle = Platform.getBundle("org.rigel.ui.tests");
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted().toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '.');
                if (name.endsWith(ending + ".class")) {
                    Class<?> type = bundle.loadClass(name.substring(0, name.lastIndexOf('.')));
                    request.selectors(
                            parts.length > 1
                                    ? DiscoverySelectors.selectMethod(type, parts[1])
                                    : DiscoverySelectors.selectClass(type));
                }
            }
        }
    }

    /** Prints each failure and the totals. True if there were tests and none failed. */
    boolean run() {
        // The service loader does not see into other bundles.
        LauncherConfig config = LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .addTestEngines(new JupiterTestEngine())
                .build();
        var listener = new SummaryGeneratingListener();
        LauncherFactory.create(config).execute(request.build(), listener);
        TestExecutionSummary summary = listener.getSummary();
        summary.printFailuresTo(new PrintWriter(System.out, true), STACK_LINES);
        System.out.printf(
                "%d tests passed, %d failed%n", summary.getTestsSucceededCount(), summary.getTotalFailureCount());
        return summary.getTestsFoundCount() > 0 && summary.getTotalFailureCount() == 0;
    }
}
