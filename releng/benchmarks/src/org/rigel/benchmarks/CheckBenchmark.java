package org.rigel.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.rigel.calc.Status;
import org.rigel.engine.Checker;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;

/** Checks the elements of one type in turn. An operation is one element, with all its load cases. */
@State(Scope.Thread)
public class CheckBenchmark {
    @Param("")
    public String type = "";

    /** The file that holds the elements; empty for the examples of the installed codes. */
    @Param("")
    public String table = "";

    private List<ElementInput> inputs = List.of();
    private int next;

    @Setup
    public void read() {
        inputs = table.isEmpty() ? examplesOf(type) : allCovered(Path.of(table));
    }

    @Benchmark
    public ElementResult check() {
        next = next + 1 < inputs.size() ? next + 1 : 0;
        return Checker.check(inputs.get(next));
    }

    /** Invalid elements are left out: they are refused before any work is done. */
    static List<ElementInput> examplesOf(String type) {
        return Codes.installed().all().stream()
                .filter(code -> code.typeIds().contains(type))
                .flatMap(code -> code.examples().stream())
                .flatMap(example -> Results.check(OpenedFile.table(example.table(), example.id())).elements().stream())
                .filter(result -> result.status() != Status.INVALID
                        && result.input().typeId().equals(type))
                .map(ElementResult::input)
                .toList();
    }

    /** A check that stops early would flatter the figure. */
    private static List<ElementInput> allCovered(Path file) {
        Results results = Results.check(OpenedFile.open(file));
        if (results.status() != Status.PASS && results.status() != Status.FAIL) {
            throw new IllegalStateException(file + " is " + results.status());
        }
        return results.elements().stream().map(ElementResult::input).toList();
    }
}
