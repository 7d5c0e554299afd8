package org.rigel.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.calc.Halt;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Dimension;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.CheckResult;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Problem;
import org.rigel.engine.column.Column;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.model.Project;
import org.rigel.model.file.ModelFile;

/** What holds for every element of every code. */
final class Invariants {
    private static final Dimension MOMENT = Dimension.FORCE.times(Dimension.LENGTH, 1);
    private static final Pattern RESISTANCE = Pattern.compile(".*_Rd(_.*)?");
    private static final List<String> OTHER_UNITS =
            List.of("tf", "tf*m", "tf/m", "kgf/cm2", "kgf/cm3", "cm", "m2", "m3", "m4", "m6", "rad", "h", "‰");

    private Invariants() {}

    /** What a code threw, with the first place in a code at which it did. */
    static String describe(Throwable fault) {
        if (fault instanceof Halt.NoNumber none) {
            return "no finite number at " + none.formula().in(Language.EN);
        }
        return Stream.of(fault.getStackTrace())
                .filter(frame -> frame.getClassName().matches("org\\.rigel\\.(?!calc|engine).*"))
                .findFirst()
                .map(frame -> fault + " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse(fault.toString());
    }

    static void sound(Trial trial, Findings findings) {
        String type = trial.sample.type();
        trial.result().fault().ifPresent(fault -> findings.add(type + ": " + describe(fault), trial.sample));
        for (CheckResult check : trial.explained()) {
            for (CheckResult.Value value : check.values()) {
                if (RESISTANCE.matcher(value.name()).matches()
                        && value.value() instanceof Double number
                        && number < 0) {
                    findings.add(type + ": " + value.name() + " is negative", trial.sample);
                }
            }
        }
    }

    static void zeroForces(Trial trial, Findings findings) {
        Sample unloaded = trial.sample;
        for (Column column : trial.sample.filledColumns()) {
            Dimension dimension = column.unit().dimension();
            if (column.range().contains(0) && column.isNumeric() && dimension.force() != 0) {
                sound(new Trial(trial.sample.withNumbers(column, number -> "0")), findings);
                unloaded = unloaded.withNumbers(column, number -> "0");
            } else if (column.isPerCase()
                    && column.group().equals("forces")
                    && (dimension.matches(Dimension.FORCE) || dimension.matches(MOMENT))) {
                findings.add(trial.sample.type() + ": the range of " + column + " leaves out 0");
            }
        }
        sound(new Trial(unloaded), findings);
    }

    static void restated(Trial trial, Findings findings) {
        Sample converted = trial.sample;
        for (Column column : trial.sample.filledColumns()) {
            Optional<Unit> other = OTHER_UNITS.stream()
                    .map(Unit::of)
                    .filter(unit -> column.unit() != Unit.NONE
                            && unit.dimension().matches(column.unit().dimension()))
                    .findFirst();
            if (other.isPresent()) {
                Unit unit = other.get();
                converted = converted.withNumbers(
                        column,
                        number -> Numbers.exact(unit.fromBase(column.unit().toBase(number)), Language.EN) + " "
                                + unit.name());
            }
        }
        compare(trial, new Trial(converted).result(), "in other units", findings);
        if (trial.sample.rows().size() > 1) {
            compare(trial, new Trial(trial.sample.reversed()).result(), "with its rows reversed", findings);
        }
    }

    static void applied(Trial trial, Findings findings) {
        if (trial.sample.designed() && trial.status() == Status.PASS) {
            Project project = trial.sample.open().project();
            trial.results.applyTo(project);
            ElementResult checked = Results.check(reopened(project)).elements().get(0);
            if (checked.status() != Status.PASS || !isClose(trial.result().utilisation(), checked.utilisation())) {
                findings.add(
                        trial.sample.type() + ": " + trial.sample.name() + " changes once its design is saved",
                        verdict(trial.result()) + " becomes " + verdict(checked) + "\n    " + trial.sample);
            }
        }
    }

    static void savedAsModel(Corpus.Table table, Findings findings) {
        OpenedFile imported = table.open();
        OpenedFile model = reopened(imported.project());
        if (!Arrays.equals(ModelFile.content(model.project()), ModelFile.content(imported.project()))) {
            findings.add(table.name() + ": its model saves to other bytes once read");
        }
        List<Map<?, ?>> ofModel = JsonReader.elementsOf(table.work(model));
        List<Map<?, ?>> ofTable = JsonReader.elementsOf(table.work(imported));
        for (int i = 0; i < ofTable.size(); i++) {
            if (i >= ofModel.size() || !ofTable.get(i).equals(ofModel.get(i))) {
                findings.add(table.name() + ": " + ofTable.get(i).get("name") + " has other JSON in the model");
            }
        }
    }

    private static OpenedFile reopened(Project project) {
        return OpenedFile.read(ModelFile.content(project), "saved." + ModelFile.EXTENSION);
    }

    private static void compare(Trial trial, ElementResult other, String how, Findings findings) {
        List<CheckResult> ours = trial.result().checks();
        List<CheckResult> theirs = other.checks();
        boolean same = trial.status() == other.status()
                && ours.size() == theirs.size()
                && IntStream.range(0, ours.size())
                        .allMatch(i -> ours.get(i).status() == theirs.get(i).status()
                                && isClose(
                                        ours.get(i).utilisation(), theirs.get(i).utilisation()));
        if (!same) {
            findings.add(
                    trial.sample.type() + ": " + trial.sample.name() + " changes " + how,
                    verdict(trial.result()) + " becomes " + verdict(other) + "\n    " + trial.sample);
        }
    }

    private static boolean isClose(OptionalDouble first, OptionalDouble second) {
        return Math.abs(first.orElse(-1) - second.orElse(-1)) <= 1e-6 * Math.max(1, first.orElse(0));
    }

    private static String verdict(ElementResult result) {
        return result.status().id() + " " + result.utilisation().orElse(Double.NaN) + " "
                + Text.of(result.problems().stream().map(Problem::message).toList())
                        .in(Language.EN);
    }
}
