package org.rigel.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The built product, run through its launcher. */
final class Product {
    private Product() {}

    static Path scratch(String name) {
        return Path.of(System.getProperty("rigel.scratch"), name);
    }

    static double secondsToCheck(Path table, String javaOptions, int runs) throws IOException, InterruptedException {
        double seconds = median(runs, javaOptions, "check", table.toString(), "--format", "csv");
        // The JVM exits with 1 when it cannot start, as Rigel does when a member fails.
        if (!Files.readString(scratch("out")).contains("M1")) {
            throw new IllegalStateException("No results for " + table + ": " + Files.readString(scratch("err")));
        }
        return seconds;
    }

    static double secondsToReport(Path table, Path report, String javaOptions)
            throws IOException, InterruptedException {
        double seconds =
                seconds(javaOptions, "report", table.toString(), "-o", report.toString(), "--depth", "governing");
        if (!Files.exists(report) || !Files.readString(scratch("err")).contains("50 %")) {
            throw new IllegalStateException("No report, or no progress: " + Files.readString(scratch("err")));
        }
        return seconds;
    }

    static double secondsToDesign(Path table, int runs) throws IOException, InterruptedException {
        return median(runs, "", "design", table.toString());
    }

    static double secondsToDraw(Path table, String format, int runs) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(scratch(""), format);
        double seconds = median(
                runs,
                "",
                "draw",
                table.toString(),
                "--design",
                "-o",
                folder.resolve("sheets." + format).toString());
        try (var written = Files.list(folder)) {
            if (written.findAny().isEmpty()) {
                throw new IllegalStateException("No sheets for " + table + ": " + Files.readString(scratch("err")));
            }
        }
        return seconds;
    }

    static double secondsToStart(int runs) throws IOException, InterruptedException {
        return median(runs, "", "--version");
    }

    /** One more run comes first, to fill the caches. */
    static double median(int runs, String javaOptions, String... arguments) throws IOException, InterruptedException {
        seconds(javaOptions, arguments);
        double[] times = new double[runs];
        for (int i = 0; i < runs; i++) {
            times[i] = seconds(javaOptions, arguments);
        }
        Arrays.sort(times);
        return times[runs / 2];
    }

    private static double seconds(String javaOptions, String... arguments) throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of(arguments));
        command.add(0, System.getProperty("rigel.launcher"));
        var process = new ProcessBuilder(command)
                .redirectOutput(scratch("out").toFile())
                .redirectError(scratch("err").toFile());
        process.environment().put("RIGEL_OPTS", javaOptions);
        long start = System.nanoTime();
        int status = process.start().waitFor();
        long end = System.nanoTime();
        if (status > 1) {
            throw new IllegalStateException(
                    command + " exited with " + status + ": " + Files.readString(scratch("err")));
        }
        return (end - start) / 1e9;
    }
}
