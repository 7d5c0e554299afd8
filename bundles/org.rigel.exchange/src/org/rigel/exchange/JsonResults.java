package org.rigel.exchange;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rigel.calc.Note;
import org.rigel.calc.Status;
import org.rigel.calc.Symbol;
import org.rigel.calc.text.Language;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.CheckResult;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Problem;
import org.rigel.frames.FrameResult;

/** Writes results as JSON, a batch of elements at a time. Only the texts depend on the language. */
public final class JsonResults {
    private static final int BATCH = 256;

    private final Language language;

    private JsonResults(Language language) {
        this.language = language;
    }

    public static void write(Results results, Language language, Appendable out) throws IOException {
        JsonResults writer = new JsonResults(language);
        out.append("{\n  \"elements\": [");
        writeAll(results.elements(), writer::element, out);
        if (!results.frames().isEmpty()) {
            out.append("],\n  \"frames\": [");
            writeAll(results.frames(), JsonResults::frame, out);
        }
        endWith(results.problems(), language, out);
    }

    /** Closes the open list, and ends the document with the problems. */
    static void endWith(List<Problem> problems, Language language, Appendable out) throws IOException {
        out.append("],\n  \"problems\": [");
        writeAll(problems, new JsonResults(language)::problem, out);
        out.append("]\n}\n");
    }

    private static String frame(FrameResult frame) {
        Json json = new Json().open('{').member("name", frame.input().name());
        frame.massBefore().ifPresent(mass -> json.member("mass_before", mass));
        frame.analysis()
                .ifPresent(analysis -> json.member("mass", analysis.model().mass()));
        frame.situations().stream()
                .flatMapToDouble(situation -> situation.alphaCr().stream())
                .min()
                .ifPresent(least -> json.member("alpha_cr", least));
        return json.close('}').toString();
    }

    private static <T> void writeAll(List<T> items, Function<T, String> writer, Appendable out) throws IOException {
        String separator = "\n    ";
        for (int from = 0; from < items.size(); from += BATCH) {
            List<T> batch = items.subList(from, Math.min(from + BATCH, items.size()));
            Stream<T> each = items.size() > BATCH ? batch.parallelStream() : batch.stream();
            for (String item : each.map(writer).toList()) {
                out.append(separator).append(item);
                separator = ",\n    ";
            }
        }
        out.append(items.isEmpty() ? "" : "\n  ");
    }

    private String element(ElementResult result) {
        ElementInput input = result.input();
        Json json = new Json().open('{');
        json.member("name", input.name()).member("type", input.typeId());
        verdict(json, result.status(), result.utilisation());
        Map<Symbol, Object> chosen = input.choice().values();
        if (!chosen.isEmpty()) {
            json.line(6).key("chosen").open('{');
            chosen.forEach((symbol, value) -> value(json, symbol.name(), symbol.unit(), value));
            json.close('}');
        }
        json.line(6).key("checks").open('[');
        result.explain().forEach(check -> check(json.line(8), check));
        json.close(']').line(6).member("unchecked", texts(result.notes(Note.Kind.UNCHECKED)));
        json.line(6).key("notes").open('[');
        for (Note note : result.notes()) {
            if (note.kind() != Note.Kind.UNCHECKED) {
                json.line(8).open('{').member("kind", note.kind().id());
                json.member("text", note.in(language)).close('}');
            }
        }
        return json.close(']').close('}').toString();
    }

    private void check(Json json, CheckResult check) {
        json.open('{').member("id", check.id());
        json.member("clause", check.clause().in(Language.EN)).member("case", check.caseName());
        verdict(json, check.status(), check.utilisation());
        if (!check.reasons().isEmpty()) {
            json.member("reasons", texts(check.reasons()));
        }
        json.line(10).key("values").open('{');
        check.values().forEach(value -> value(json, value.name(), value.symbol().unit(), value.value()));
        json.close('}').close('}');
    }

    private static void verdict(Json json, Status status, OptionalDouble utilisation) {
        json.member("status", status.id());
        utilisation.ifPresent(found -> json.member("utilisation", found));
    }

    private static void value(Json json, String name, Unit unit, Object value) {
        json.key(name).open('{').member("value", inUnit(value, unit));
        if (unit != Unit.NONE) {
            json.member("unit", unit.name());
        }
        json.close('}');
    }

    private static Object inUnit(Object value, Unit unit) {
        if (value instanceof List<?> items) {
            return items.stream()
                    .map(item -> inUnit(Objects.requireNonNull(item), unit))
                    .toList();
        }
        return value instanceof Double number ? Double.valueOf(unit.fromBase(number)) : value;
    }

    private List<String> texts(List<Note> notes) {
        return notes.stream().map(note -> note.in(language)).toList();
    }

    private String problem(Problem problem) {
        Json json = new Json().open('{');
        json.member("severity", problem.severity().name().toLowerCase(Locale.ROOT));
        json.member("element", problem.element()).member("location", problem.location());
        json.member("column", problem.column());
        return json.member("message", problem.message().in(language)).close('}').toString();
    }
}
