package org.rigel.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;

/** Prints a table of figures, with their targets and baselines. */
public final class Benchmarks {
    private static final String ROW = "%-52s %-30s %-26s %s%n";
    private static final int CASES = 10;
    private static final String TYPE_TARGET = "5,000 elements/s";

    private final boolean smoke;

    private Benchmarks(boolean smoke) {
        this.smoke = smoke;
    }

    public static void main(String[] args) throws Exception {
        var parts = new ArrayList<>(List.of(args));
        var benchmarks = new Benchmarks(parts.remove("--smoke"));
        print(
                "Java %s, %s %s, %d cores%n%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        print(ROW, "work", "measured", "target", "baseline");
        if (parts.isEmpty() || parts.contains("members")) {
            benchmarks.members();
        }
        if (parts.isEmpty() || parts.contains("tables")) {
            benchmarks.tables();
        }
        if (parts.isEmpty() || parts.contains("drawings")) {
            benchmarks.drawings();
        }
        if (parts.isEmpty() || parts.contains("types")) {
            benchmarks.types();
        }
        if (parts.isEmpty() || parts.contains("frames")) {
            benchmarks.frames();
        }
        if (parts.isEmpty() || parts.contains("report")) {
            benchmarks.report();
        }
    }

    private void members() throws IOException, RunnerException {
        Result<?> rate = measure(
                "steel-member", MemberTable.write(smoke ? 20 : 1000, CASES).toString());
        print(
                ROW,
                "whole steel-member checks, warm, one thread",
                perSecond(rate, CASES, "rows"),
                target("300,000 rows/s", rate.getScore() * CASES >= 300_000),
                "Blueprints, 14 bare formulas: 17,000 rows/s (not from this run)");
    }

    private void tables() throws IOException, InterruptedException {
        int runs = smoke ? 1 : 5;
        int members = smoke ? 100 : 10_000;
        double one = Product.secondsToCheck(MemberTable.write(1, 1), "", runs);
        double empty = Product.secondsToStart(runs);
        print(
                ROW,
                "rigel check, one row",
                format("%.2f s", one),
                target("1.5 s", one <= 1.5),
                format("Equinox alone, for rigel --version: %.2f s", empty));

        double large = Product.secondsToCheck(MemberTable.write(members, CASES), "-Xmx512m", runs);
        print(
                ROW,
                format("rigel check, %,d members x 10 cases, 512 MB", members),
                format("%.2f s", large),
                target("5 s", large <= 5),
                format("%.1f times one row; %s", large / one, target("at most 4", large <= 4 * one)));

        double huge = Product.secondsToCheck(MemberTable.write(10 * members, CASES), "-Xmx2g", runs);
        print(
                ROW,
                format("rigel check, %,d members x 10 cases, 2 GB", 10 * members),
                format("%.2f s, %.1f times", huge, huge / large),
                target("12 times", huge <= 12 * large),
                "the line above");
    }

    /** The first example of each code that has working drawings. */
    private void drawings() throws IOException, InterruptedException {
        int runs = smoke ? 1 : 5;
        for (Code code : Codes.installed().all()) {
            if (code.types().stream().anyMatch(type -> type.calculation().hasDrawings())) {
                Code.Example example = code.examples().get(0);
                Path table = Files.writeString(Product.scratch(example.id() + ".csv"), example.table());
                String baseline = format("rigel design alone: %.2f s", Product.secondsToDesign(table, runs));
                for (String format : List.of("pdf", "dxf")) {
                    double seconds = Product.secondsToDraw(table, format, runs);
                    print(
                            ROW,
                            format("rigel draw --design, %s, %s", example.id(), format),
                            format("%.2f s", seconds),
                            target("5 s", seconds <= 5),
                            baseline);
                }
            }
        }
    }

    private void types() throws RunnerException {
        for (String type : Codes.installed().typeIds()) {
            int count = CheckBenchmark.examplesOf(type).size();
            String work = format("%s, %d from examples", type, count);
            if (count == 0) {
                print(ROW, work, "not measured", target(TYPE_TARGET, false), "");
            } else {
                Result<?> rate = measure(type, "");
                print(ROW, work, perSecond(rate, 1, "elements"), target(TYPE_TARGET, rate.getScore() >= 5000), "");
            }
        }
    }

    private void report() throws IOException, InterruptedException {
        int members = smoke ? 100 : 1000;
        Path pdf = Product.scratch("report.pdf");
        double seconds = Product.secondsToReport(MemberTable.write(members, CASES), pdf, "-Xmx1g");
        print(
                ROW,
                format("rigel report, %,d members, governing, PDF, 1 GB", members),
                format("%.1f s, %.0f MB", seconds, Files.size(pdf) / 1e6),
                target("30 s", seconds <= 30),
                "");
    }

    private void frames() throws Exception {
        int runs = smoke ? 1 : 3;
        SpaceFrame large = smoke ? SpaceFrame.SMALL : SpaceFrame.LARGE;
        double cholmod = large.secondsOfCholmod(runs);
        String baseline = format("CHOLMOD, one thread: %.2f s", cholmod);
        double solve = large.secondsToSolve(runs);
        print(
                ROW,
                format("assemble, factorise and solve %,d freedoms, warm", large.freedoms()),
                format("%.2f s, %.2f times", solve, solve / cholmod),
                target("1.5 times", solve <= 1.5 * cholmod),
                baseline);
        double whole = large.secondsOfProcess(runs);
        print(
                ROW,
                "rigel analyse of it, one combination, 2 GB",
                format("%.2f s, %.2f times", whole, whole / cholmod),
                target("4 times", whole <= 4 * cholmod),
                baseline);
        SpaceFrame medium = smoke ? SpaceFrame.SMALL : SpaceFrame.MEDIUM;
        double checked = medium.secondsToCheck(runs, false);
        print(
                ROW,
                format("analyse and check %,d freedoms, warm", medium.freedoms()),
                format("%.2f s", checked),
                target("2 s", checked <= 2),
                format("CHOLMOD, one solution: %.2f s", medium.secondsOfCholmod(runs)));
        print(ROW, "the same with sway imperfections", format("%.2f s", medium.secondsToCheck(runs, true)), "", "");
    }

    private Result<?> measure(String type, String table) throws RunnerException {
        TimeValue iteration = TimeValue.milliseconds(smoke ? 100 : 1000);
        var options = new OptionsBuilder()
                .include(CheckBenchmark.class.getName())
                .param("type", type)
                .param("table", table)
                .forks(1)
                .warmupIterations(smoke ? 1 : 5)
                .warmupTime(iteration)
                .measurementIterations(smoke ? 3 : 8)
                .measurementTime(iteration)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        return new Runner(options.build()).runSingle().getPrimaryResult();
    }

    private static String perSecond(Result<?> rate, int each, String things) {
        return format(
                "%,.0f %s/s ± %.0f%%", rate.getScore() * each, things, 100 * rate.getScoreError() / rate.getScore());
    }

    private String target(String target, boolean met) {
        return smoke ? target : target + (met ? ": met" : ": MISSED");
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private static void print(String pattern, Object... values) {
        System.out.print(format(pattern, values));
    }
}
