package org.rigel.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rigel.calc.Status;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.exchange.cases.CaseSet;
import org.rigel.model.Element;
import org.rigel.model.project.Projects;

/** The elements on which a code is tested: its reference cases, its examples, and random variations of both. */
final class Corpus {
    record Table(String name, String text, boolean designed) {
        OpenedFile open() {
            return OpenedFile.table(text, name);
        }

        Results work(OpenedFile file) {
            return designed ? Results.design(file) : Results.check(file);
        }
    }

    private final Code code;
    private final List<Trial> trials = new ArrayList<>();
    private final List<Trial> varied = new ArrayList<>();

    Corpus(Code code) {
        this.code = code;
    }

    List<Table> tables() {
        Stream<Table> cases =
                CaseSet.of(code).stream().map(set -> new Table(set.name() + ".csv", set.table(), set.isDesign()));
        return Stream.concat(cases, code.examples().stream().map(Corpus::tableOf))
                .toList();
    }

    static Table tableOf(Code.Example example) {
        return new Table(example.id(), example.table(), example.id().endsWith("-design"));
    }

    /** The cases and examples, less any cells that they leave unread. */
    List<Trial> trials() {
        if (trials.isEmpty()) {
            for (Table table : tables()) {
                for (Element element : Projects.elements(table.open().project())) {
                    Codes.installed()
                            .typeOf(element)
                            .filter(type -> type.code() == code)
                            .ifPresent(type -> trials.add(new Trial(Sample.of(element, type, table.designed()))));
                }
            }
        }
        return trials;
    }

    List<Trial> varied(int count) {
        if (varied.isEmpty()) {
            for (ElementType type : code.types()) {
                List<Sample> seeds = trials().stream()
                        .filter(trial -> trial.sample.type().equals(type.id()) && trial.status() != Status.INVALID)
                        .map(trial -> trial.sample)
                        .toList();
                Variations variations = new Variations(
                        seeds, Long.getLong("rigel.seed", 1) + type.id().hashCode());
                Stream.concat(variations.of(false, count), variations.of(true, count / 10))
                        .forEach(sample -> varied.add(new Trial(sample)));
            }
        }
        return varied;
    }
}
