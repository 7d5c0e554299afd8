package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.N1;
import static org.rigel.code.joints.JointSymbols.P1;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.TF;
import static org.rigel.code.joints.JointSymbols.THROAT;
import static org.rigel.code.joints.JointSymbols.TP;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Status;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.text.Text;
import org.rigel.engine.Choice;
import org.rigel.engine.Design;
import org.rigel.engine.ElementResult;
import org.rigel.engine.ElementType;
import org.rigel.engine.Search;

/** The column that a design fills, and its candidates from the least. */
final class Sizing {
    private static final double[] PLATES =
            DataTable.beside(Sizing.class, "plates.csv").column("t");
    private static final Note NONE_PASSES = note("reason.no-design");
    private static final Note NO_PITCH = note("reason.no-pitch");
    private static final Note CHOSEN = note("info.designed");

    static final Sizing NONE = new Sizing(THROAT, new double[0]);
    static final Sizing ROWS = new Sizing(N1, upTo20(1));
    static final Sizing TWO_ROWS_OR_MORE = new Sizing(N1, upTo20(2));
    static final Sizing BASE_PLATE = new Sizing(TP, PLATES);
    static final Sizing FLANGE = new Sizing(TF, PLATES);
    static final Sizing FILLET = new Sizing(THROAT, upTo20(3));

    private final Quantity column;
    private final double[] candidates;

    private Sizing(Quantity column, double[] candidates) {
        this.column = column;
        this.candidates = candidates;
    }

    private static double[] upTo20(int least) {
        return IntStream.rangeClosed(least, 20).asDoubleStream().toArray();
    }

    Optional<Check> step() {
        return this == NONE
                ? Optional.empty()
                : Optional.of(SYMBOLS.check("design", Clause.INPUT)
                        .reporting(column.name())
                        .when(sheet -> sheet.chosen(column))
                        .by(this::show));
    }

    private void show(Sheet sheet) {
        sheet.note(CHOSEN.with(column.name(), column.unit().amount(sheet.get(column))));
    }

    Design design(Search search) {
        if (this == NONE || !search.isOpen(column)) {
            return Design.NOTHING_OPEN;
        }
        return search.first(choices()).map(Design::of).orElseGet(() -> failure(search));
    }

    private Stream<Choice> choices() {
        return DoubleStream.of(candidates).mapToObj(value -> Choice.NONE.with(column, value));
    }

    /** Names what stops the candidate that comes nearest to passing. */
    private Design failure(Search search) {
        if (column == N1 && search.isOpen(P1)) {
            return Design.impossible(Clause.INPUT, NO_PITCH);
        }
        ElementResult nearest = choices()
                .map(search::result)
                .min(Comparator.comparing((ElementResult result) -> result.status() == Status.INVALID)
                        .thenComparing(result -> result.utilisation().isEmpty())
                        .thenComparingInt(result -> obstacles(result).size())
                        .thenComparingDouble(result -> result.utilisation().orElse(0)))
                .orElseThrow();
        return Design.impossible(
                Clause.INPUT,
                NONE_PASSES.with(
                        column.name(),
                        column.unit().amount(candidates[candidates.length - 1]),
                        column.unit().amount(nearest.input().values(0).get(column)),
                        obstacles(nearest)));
    }

    private static List<Text> obstacles(ElementResult result) {
        ElementType type = result.input().type().orElseThrow();
        return result.checks().stream()
                .filter(check -> check.status() != Status.PASS)
                .map(check -> type.checkTitle(check.id()))
                .toList();
    }
}
