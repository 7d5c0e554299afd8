package org.rigel.calc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Language;

/** Sees each statement that is made or worked. It notes which mutants would give another value, or puts one in. */
final class Probe {
    private record Made(Statement statement, List<String> callers, StackWalker.StackFrame writer) {}

    /** The mutants of one expression, and what each makes of it. */
    private record Site(List<Mutant> mutants, List<Expression> changed) {}

    private static final Queue<Made> MADE = new ArrayDeque<>();
    private static final Map<Expression, Site> SITES = new IdentityHashMap<>();
    private static final Map<String, Mutant> MUTANTS = new LinkedHashMap<>();
    private static final Map<List<Object>, List<String>> TWINS = new HashMap<>();

    /** The classes that only pass on a text written elsewhere. */
    private static final Pattern GO_BETWEEN = Pattern.compile(
            "(?!org\\.rigel\\.).*|org\\.rigel\\.calc\\..*|.*\\.(Lines|Notation|Demand|Terms|OptionalTerms|OptionalRule)");

    /** While there is one, it collects the mutants that differ from the sound formula. */
    static volatile Set<Mutant> differing;

    static volatile Mutant active;

    private Probe() {}

    static void made(Statement statement) {
        List<StackWalker.StackFrame> frames = StackWalker.getInstance().walk(Stream::toList);
        frames.stream()
                .filter(frame -> !GO_BETWEEN.matcher(frame.getClassName()).matches())
                .findFirst()
                .ifPresent(writer -> MADE.add(new Made(
                        statement, frames.stream().map(Object::toString).toList(), writer)));
    }

    static double value(Expression sound, Slots slots) {
        survey();
        Site site = SITES.get(sound);
        double value = sound.value(slots);
        Set<Mutant> found = differing;
        for (int i = 0; i < site.mutants().size(); i++) {
            Mutant mutant = site.mutants().get(i);
            if (mutant == active) {
                return site.changed().get(i).value(slots);
            }
            if (found != null && Double.compare(site.changed().get(i).value(slots), value) != 0) {
                found.add(mutant);
            }
        }
        return value;
    }

    static List<Mutant> mutants() {
        survey();
        return List.copyOf(MUTANTS.values());
    }

    /** A statement is not whole while its constructor runs, so it is read later. */
    private static void survey() {
        for (Made made = MADE.poll(); made != null; made = MADE.poll()) {
            Statement statement = made.statement();
            if (statement instanceof Limit limit) {
                add(made, plain(limit.effect) + " ≤ " + plain(limit.resistance), limit.effect, limit.resistance);
            } else {
                String left = statement instanceof Formula formula ? formula.target() + " = " : "";
                add(made, left + plain(statement.expression), statement.expression);
            }
        }
    }

    private static void add(Made made, String text, Expression... sides) {
        if (SITES.containsKey(sides[0])) {
            return;
        }
        String file = made.writer().getFileName();
        int line = made.writer().getLineNumber();
        String shape = Stream.of(sides).map(Probe::shape).toList().toString();
        // Texts of one shape that a single loop parses may be different lines of the source, so they are kept apart.
        List<String> twins = TWINS.computeIfAbsent(List.of(made.callers(), shape), unused -> new ArrayList<>());
        if (!twins.contains(text)) {
            twins.add(text);
        }
        int twin = twins.indexOf(text) + 1;
        int number = 0;
        for (Expression sound : sides) {
            Site site = new Site(new ArrayList<>(), new ArrayList<>());
            for (Slips.Slip slip : Slips.of(sound)) {
                String key = file + ":" + line + " " + shape + " " + twin + " " + ++number;
                if (hasDimensionOf(sound, slip.whole())) {
                    String change = plain(slip.before()) + " → " + plain(slip.after());
                    site.mutants()
                            .add(MUTANTS.computeIfAbsent(key, unused -> new Mutant(key, file, line, text, change)));
                    site.changed().add(slip.whole());
                }
            }
            SITES.put(sound, site);
        }
    }

    /** The expression without the names of its symbols. */
    private static String shape(Expression expression) {
        String head = "";
        if (expression instanceof Expression.Constant constant) {
            head = constant.written();
        } else if (expression instanceof Expression.Operation operation) {
            head = String.valueOf(operation.sign());
        } else if (expression instanceof Expression.Call call) {
            head = call.function().name();
        } else if (expression instanceof Expression.Comparison comparison) {
            head = comparison.relations().toString();
        }
        return head + expression.parts().stream().map(Probe::shape).toList();
    }

    /** The parser refuses any other, so to count it as caught would flatter the tests. */
    private static boolean hasDimensionOf(Expression sound, Expression changed) {
        try {
            new Dimensions("").common(List.of(sound, changed));
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static String plain(Expression expression) {
        return new Typesetter(Style.of(Language.EN), Map.of()).of(expression).plain();
    }
}
