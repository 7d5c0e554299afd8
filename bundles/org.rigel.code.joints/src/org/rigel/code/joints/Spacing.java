package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.TABLE_3_3;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.BOLT;
import static org.rigel.code.joints.JointSymbols.N1;
import static org.rigel.code.joints.JointSymbols.N2;
import static org.rigel.code.joints.JointSymbols.P1;
import static org.rigel.code.joints.JointSymbols.P2;
import static org.rigel.code.joints.JointSymbols.SIGMA_C;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rigel.calc.Check;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.code.joints.model.Exposure;

/** The end and edge distances and the pitches of one pattern of bolts. */
final class Spacing {
    private static final Symbols S = SYMBOLS.with(Breaches.class, "breaches");
    private static final Word<Breaches> BREACHES = S.word("breaches", Breaches.class);
    private static final Word<Exposure> EXPOSURE = S.word("exposure", Exposure.class);
    private static final Note FREE_PITCH = note("departure.indoor-pitch");
    private static final Note INDOORS = note("info.indoor");

    private static final Formula HOLE_EDGE = S.formula(TABLE_3_3, "e_min = 1.2 * d0");
    private static final Formula SLOT_EDGE = S.formula(TABLE_3_3, "e_min = 1.5 * d0");
    private static final Formula LEAST_PITCH = S.formula(TABLE_3_3, "p1_min = 2.2 * d0");
    private static final Formula LEAST_GAUGE = S.formula(TABLE_3_3, "p2_min = 2.4 * d0");
    private static final Lines COATED =
            new Lines(S, TABLE_3_3, "e_max = 4 * t_outer + 40[mm]", "p_max = min(14 * t_outer, 200[mm])");
    private static final Lines WEATHERING =
            new Lines(S, TABLE_3_3, "e_max = max(8 * t_outer, 125[mm])", "p_max = min(14 * t_outer, 175[mm])");

    private static final Distance PITCH = Distance.pitch("p1");
    private static final Distance GAUGE = Distance.pitch("p2");

    /** The limit that each wrong distance breaks. */
    private record Breaches(Map<Quantity, Double> limits) {}

    private record Rule(Quantity distance, Quantity limit, Condition condition) {
        Rule(String distance, String relation, String limit) {
            this(S.quantity(distance), S.quantity(limit), S.condition(TABLE_3_3, distance + relation + limit));
        }
    }

    private record Distance(Demand possible, Rule least, Rule greatest) {
        /** A derived distance is written with the column that sets it, as in {@code es:bs}. */
        static Distance edge(String written) {
            String[] names = written.split(":");
            return new Distance(
                    new Demand(S, names[names.length - 1], names[0] + " > d0 / 2", "invalid.edge"),
                    new Rule(names[0], ">=", "e_min"),
                    new Rule(names[0], "<=", "e_max"));
        }

        static Distance pitch(String name) {
            return new Distance(
                    new Demand(S, name, name + " > d0", "invalid.pitch"),
                    new Rule(name, ">=", name + "_min"),
                    new Rule(name, "<=", "p_max"));
        }
    }

    private final List<Distance> edges;
    private final List<Distance> innerEdges;
    private final boolean anchors;

    /** Both lists are parted by spaces. The edges of the second have no upper limit, and may be absent. */
    Spacing(String edges, String innerEdges) {
        this.edges = distances(edges);
        this.innerEdges = distances(innerEdges);
        this.anchors = this.edges.isEmpty();
    }

    /** Anchor bolts have lower limits alone. */
    static Spacing ofAnchors(String edges) {
        return new Spacing("", edges);
    }

    private static List<Distance> distances(String names) {
        return Stream.of(names.split(" "))
                .filter(name -> !name.isEmpty())
                .map(Distance::edge)
                .toList();
    }

    /** One row or line has no pitch, whatever its cell holds. */
    static void takePitches(Sheet sheet) {
        sheet.set(P1, sheet.count(N1) > 1 ? sheet.get(P1) : 0).set(P2, sheet.count(N2) > 1 ? sheet.get(P2) : 0);
    }

    static OptionalDouble brokenLimit(Values values, Quantity distance) {
        Double limit = values.has(BREACHES) ? values.get(BREACHES).limits().get(distance) : null;
        return limit == null ? OptionalDouble.empty() : OptionalDouble.of(limit);
    }

    Check check() {
        return S.check("spacing", TABLE_3_3)
                .reporting("d0 e_min p1_min p2_min e_max p_max")
                .when(sheet -> sheet.has(BOLT))
                .by(this::run);
    }

    /** Refuses holes that break out or run together. It first finds the wrong distances, which the sketch marks. */
    void validate(Sheet sheet) {
        Map<Quantity, Double> broken = new HashMap<>();
        sheet.trial(trial -> {
            for (Rule rule : rules(trial)) {
                if (!trial.holds(rule.condition())) {
                    broken.put(rule.distance(), trial.get(rule.limit()));
                }
            }
            return 0;
        });
        sheet.set(BREACHES, new Breaches(broken));
        present(sheet).forEach(distance -> distance.possible().enforce(sheet));
    }

    private void run(Sheet sheet) {
        rules(sheet).forEach(rule -> sheet.require(rule.condition()));
        if (!anchors && !limitsPitch(sheet)) {
            sheet.noteIf(!sheet.given(EXPOSURE), INDOORS)
                    .noteIf(
                            !sheet.holds(PITCH.greatest().condition())
                                    || sheet.count(N2) > 1
                                            && !sheet.holds(GAUGE.greatest().condition()),
                            FREE_PITCH);
        }
    }

    /** Derives the limits, and lists those that bind. */
    private List<Rule> rules(Sheet sheet) {
        sheet.derive(SlottedHoles.areUsed(sheet) ? SLOT_EDGE : HOLE_EDGE);
        if (!anchors) {
            (sheet.is(EXPOSURE, Exposure.WEATHERING) ? WEATHERING : COATED).accept(sheet.derive(LEAST_PITCH));
        }
        sheet.derive(LEAST_GAUGE);
        List<Rule> rules = new ArrayList<>();
        for (Distance distance : present(sheet)) {
            rules.add(distance.least());
            boolean pitch = distance == PITCH || distance == GAUGE;
            if (!anchors && (pitch ? limitsPitch(sheet) : isExposed(sheet) && edges.contains(distance))) {
                rules.add(distance.greatest());
            }
        }
        return rules;
    }

    private List<Distance> present(Values values) {
        List<Distance> present = new ArrayList<>();
        innerEdges.stream().filter(edge -> values.has(edge.least().distance())).forEach(present::add);
        present.addAll(edges);
        if (values.count(N1) > 1) {
            present.add(PITCH);
        }
        if (values.count(N2) > 1) {
            present.add(GAUGE);
        }
        return present;
    }

    private static boolean isExposed(Values values) {
        return !values.is(EXPOSURE, Exposure.INDOOR);
    }

    private static boolean limitsPitch(Values values) {
        return isExposed(values) || values.acts(SIGMA_C);
    }
}
