package org.rigel.calc;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;

/** A sheet with a few given values, for the tests of what is worked on it. */
final class Bench {
    static final Clause CLAUSE = Standard.named("EN 0").clause("1.2");
    static final Symbols S = Symbols.none()
            .with("kN", "N R")
            .with("MPa", "f E")
            .with("", "a b k")
            .with("deg", "theta")
            .with(Boolean.class, "braced")
            .with(String.class, "curve")
            .withSeries("kN", "P Q");
    static final Quantity A = S.quantity("a");
    static final Quantity K = S.quantity("k");
    static final Word<String> CURVE = S.word("curve", String.class);
    static final Note REASON = note(Note.Kind.REASON, "reason.rule").with("x");
    static final Note REMARK = note(Note.Kind.INFO, "table").with("1");

    private Bench() {}

    static Note note(Note.Kind kind, String key) {
        return new Note(kind, Messages.beside(Wordings.class), key, List.of());
    }

    /** N = −400 kN, f = 25 MPa, a = 2, b = −3 and P = 1, 2, 6 kN. */
    static Slots slots() {
        Slots slots = new Slots();
        Map.of("N", -400e3, "f", 25.0, "a", 2.0, "b", -3.0, "P", List.of(1e3, 2e3, 6e3))
                .forEach((name, value) -> slots.put(S.symbol(name), value, Slots.Origin.GIVEN));
        return slots;
    }

    static Check check(Consumer<Sheet> work) {
        return S.check("test", CLAUSE).reporting("k force=R curve").by(work);
    }

    static Working run(boolean records, Check... checks) {
        return Working.run(slots(), sheet -> {}, List.of(checks), records);
    }

    static Outcome work(Consumer<Sheet> work) {
        return run(true, check(work)).outcomes().get(0);
    }

    static List<String> lines(Outcome outcome) {
        return outcome.steps().stream()
                .map(step -> step.plain().in(Language.EN))
                .toList();
    }

    static Formula formula(String text) {
        return S.formula(CLAUSE, text);
    }

    static Limit limit(String text) {
        return S.limit(CLAUSE, text);
    }

    static Condition condition(String text) {
        return S.condition(CLAUSE, text);
    }
}
