package org.rigel.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rigel.exchange.OpenedFile;
import org.rigel.frames.FrameAnalysis;
import org.rigel.frames.FrameChecker;
import org.rigel.frames.FrameInput;
import org.rigel.frames.FrameModel;
import org.rigel.frames.FrameResult;
import org.rigel.frames.Situation;
import org.rigel.model.Frame;
import org.rigel.model.project.Projects;

/**
 * A frame of {@code make-frame}. Each time is a median, and counts only with the right answer.
 *
 * @param sway of the top of the corner column under ULS0, in mm
 */
record SpaceFrame(int bays, int storeys, double sway) {
    static final SpaceFrame SMALL = new SpaceFrame(6, 7, 14.77314);
    static final SpaceFrame MEDIUM = new SpaceFrame(10, 14, 36.71224);
    static final SpaceFrame LARGE = new SpaceFrame(20, 20, 38.31983);

    private static final String COMBINATION = "ULS0";

    int freedoms() {
        return 6 * (bays + 1) * (bays + 1) * storeys;
    }

    double secondsOfCholmod(int runs) throws Exception {
        return median(runs, () -> {
            String printed = tool("frame-baseline", "" + bays, "" + storeys);
            requireSway(number(printed, "\"sway_mm\": "));
            return number(printed, "\"seconds\": ");
        });
    }

    double secondsToSolve(int runs) throws Exception {
        FrameInput input = FrameInput.of(frame());
        FrameModel model = FrameModel.of(input);
        List<FrameInput.Loading> wanted = input.loadings().stream()
                .filter(loading -> loading.name().equals(COMBINATION))
                .toList();
        int corner =
                input.joints().stream().map(FrameInput.Joint::name).toList().indexOf(corner());
        return warm(runs, () -> {
            Situation solved =
                    new FrameAnalysis(model).solve(wanted, false, false).get(0);
            requireSway(solved.solution().movement(corner).x());
            return solved;
        });
    }

    double secondsOfProcess(int runs) throws IOException, InterruptedException {
        double seconds = Product.median(
                runs,
                "-Xmx2g",
                "analyse",
                workbook().toString(),
                "--only",
                "nodes",
                "--case",
                COMBINATION,
                "--format",
                "json");
        requireSway(number(Files.readString(Product.scratch("out")), "\"" + corner() + "\",\\s*\"ux\":\\s*"));
        return seconds;
    }

    /** With α_cr of each combination, and second order where it asks for that. Imperfections make six of each. */
    double secondsToCheck(int runs, boolean imperfections) throws Exception {
        Frame frame = frame();
        frame.setImperfections(imperfections);
        return warm(runs, () -> {
            FrameResult result = FrameChecker.check(FrameInput.of(frame));
            if (result.members().stream()
                    .anyMatch(member -> member.utilisation().isEmpty())) {
                throw new IllegalStateException("Some members are not checked: " + result.problems());
            }
            return result;
        });
    }

    private String corner() {
        return "N0-0-" + storeys;
    }

    private void requireSway(double found) {
        if (!(Math.abs(found - sway) < 1e-5)) {
            throw new IllegalStateException("The sway is " + found + " mm, not " + sway);
        }
    }

    private static double number(String text, String before) {
        Matcher found = Pattern.compile(before + "([-+.\\deE]+)").matcher(text);
        return found.find() ? Double.parseDouble(found.group(1)) : Double.NaN;
    }

    private Frame frame() throws IOException, InterruptedException {
        return Projects.frames(OpenedFile.open(workbook()).project()).get(0);
    }

    private Path workbook() throws IOException, InterruptedException {
        Path file = Product.scratch("frame-" + freedoms() + ".xlsx");
        if (!Files.exists(file)) {
            tool("make-frame", "" + bays, "" + storeys, file.toString());
        }
        return file;
    }

    private static String tool(String... command) throws IOException, InterruptedException {
        command[0] = Path.of(System.getProperty("rigel.frames"), command[0]).toString();
        Process process =
                new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command[0] + " exited with " + process.exitValue());
        }
        return printed;
    }

    private static double warm(int runs, Callable<?> work) throws Exception {
        for (int i = 1; i < runs; i++) {
            work.call();
        }
        return median(runs, () -> {
            long start = System.nanoTime();
            work.call();
            return (System.nanoTime() - start) / 1e9;
        });
    }

    private static double median(int runs, Callable<Double> seconds) throws Exception {
        double[] times = new double[runs];
        for (int i = 0; i < runs; i++) {
            times[i] = seconds.call();
        }
        Arrays.sort(times);
        return times[runs / 2];
    }
}
