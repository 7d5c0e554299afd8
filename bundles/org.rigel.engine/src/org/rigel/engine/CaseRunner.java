package org.rigel.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.rigel.calc.Sheet;
import org.rigel.calc.Slots;
import org.rigel.calc.Working;

/** Runs the load cases of one element on a store of its thread. */
final class CaseRunner implements AutoCloseable {
    /** More than one, since a check may check other elements. */
    private static final ThreadLocal<Deque<Slots>> SPARE = ThreadLocal.withInitial(ArrayDeque::new);

    private final ElementInput input;
    private final ElementType type;
    private final Consumer<Sheet> preparation;
    private final Slots slots;
    private final int shared;

    CaseRunner(ElementInput input) {
        this(input, input.peaks());
    }

    CaseRunner(ElementInput input, Cells peaks) {
        this.input = input;
        type = input.type().orElseThrow();
        preparation = type.calculation()::prepare;
        slots = SPARE.get().isEmpty() ? new Slots() : SPARE.get().pop();
        input.putShared(slots);
        peaks.putOn(slots, Slots.Origin.DERIVED);
        shared = slots.mark();
    }

    Working run(int row, boolean records) {
        slots.rollBack(shared);
        input.putRow(row, slots);
        return Working.run(slots, preparation, type.checks, records);
    }

    /** All that a load case derives before it ends or halts. The next run replaces it. */
    Slots worked(int row) {
        try {
            run(row, false);
            return slots;
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            // The run that gives the verdict meets the same, and says so.
            return slots;
        }
    }

    @Override
    public void close() {
        slots.rollBack(0);
        SPARE.get().push(slots);
    }
}
