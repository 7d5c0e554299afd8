package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastSymbols.B;
import static org.rigel.code.precast.PrecastSymbols.BAR;
import static org.rigel.code.precast.PrecastSymbols.BAR_COL;
import static org.rigel.code.precast.PrecastSymbols.BC;
import static org.rigel.code.precast.PrecastSymbols.B_COL;
import static org.rigel.code.precast.PrecastSymbols.B_GIRDER;
import static org.rigel.code.precast.PrecastSymbols.FRAME;
import static org.rigel.code.precast.PrecastSymbols.G_D;
import static org.rigel.code.precast.PrecastSymbols.H;
import static org.rigel.code.precast.PrecastSymbols.H_GIRDER;
import static org.rigel.code.precast.PrecastSymbols.L_GIRDER;
import static org.rigel.code.precast.PrecastSymbols.L_SLAB;
import static org.rigel.code.precast.PrecastSymbols.N;
import static org.rigel.code.precast.PrecastSymbols.SPACING;
import static org.rigel.code.precast.PrecastSymbols.SPAN;
import static org.rigel.code.precast.PrecastSymbols.STEEL;
import static org.rigel.code.precast.PrecastSymbols.STEEL_COL;
import static org.rigel.code.precast.PrecastSymbols.V_D;
import static org.rigel.code.precast.PrecastSymbols.V_LONG_D;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.Quantity;
import org.rigel.calc.Status;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.engine.CheckResult;
import org.rigel.engine.Checker;
import org.rigel.engine.Choice;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.engine.column.Column;

/** The four members of a building, each designed for what the one before it gives. */
final class Frame {
    /** The supports that the first designs assume. They are the narrowest, so the real spans are no longer. */
    private static final double NARROWEST_GIRDER = 200;

    private static final double NARROWEST_COLUMN = 300;

    private final Values building;
    private final Map<Member, Built> members = new EnumMap<>(Member.class);
    private @Nullable Member lacking;

    /** A member with its inputs, what its design chose, and its check with both. */
    static final class Built {
        final Choice given;
        final Choice chosen;
        final ElementResult result;
        final Values values;
        private List<CheckResult> explained = List.of();

        private Built(Choice given, ElementResult result) {
            this.given = given;
            this.chosen = result.input().choice();
            this.result = result;
            this.values = result.worked(0);
        }

        Optional<CheckResult> check(String id) {
            if (explained.isEmpty()) {
                explained = result.explain();
            }
            return explained.stream().filter(check -> check.id().equals(id)).findFirst();
        }
    }

    /** Designs the members, as far as that is possible, for the inputs and the layout of a building. */
    Frame(Values building) {
        this.building = building;
        for (Member member : Member.values()) {
            Choice given = sharedWith(member).with(inputsOf(member));
            ElementResult result = Checker.design(ElementInput.of(member.type(), member.mark, given));
            if (result.status() != Status.PASS) {
                lacking = sound(result, member);
                return;
            }
            members.put(member, new Built(given, result));
        }
        recheck(Member.SLAB, B_GIRDER, values(Member.GIRDER).get(B));
        recheck(Member.GIRDER, B_COL, values(Member.COLUMN).get(BC));
    }

    /** Whether these values are of a building whose members all have a design. */
    static boolean isDesigned(Values building) {
        return building.has(FRAME) && building.get(FRAME).lacking == null;
    }

    /** The first member that has no design. */
    Optional<Member> lacking() {
        return Optional.ofNullable(lacking);
    }

    Built get(Member member) {
        return Objects.requireNonNull(members.get(member));
    }

    Values values(Member member) {
        return get(member).values;
    }

    /** A fault in a member must not read as a member with no design, nor let its checks go missing. */
    private static Member sound(ElementResult result, Member member) {
        if (result.fault().isPresent() || result.status() == Status.INVALID) {
            throw new IllegalStateException(member.id() + " cannot be checked: "
                    + result.fault()
                            .map(Throwable::toString)
                            .orElse(result.status().id()));
        }
        return member;
    }

    private void recheck(Member member, Quantity support, double width) {
        Choice given = get(member).given.with(support, width);
        ElementResult result =
                Checker.check(ElementInput.of(member.type(), member.mark, given).with(get(member).chosen));
        members.put(sound(result, member), new Built(given, result));
    }

    private Choice inputsOf(Member member) {
        return switch (member) {
            case SLAB -> Choice.NONE.with(SPAN, building.get(L_SLAB)).with(B_GIRDER, NARROWEST_GIRDER);
            case GIRDER -> floor().with(B_COL, NARROWEST_COLUMN);
            case COLUMN ->
                floor().with(STEEL, building.get(STEEL_COL))
                        .with(V_LONG_D, values(Member.SLAB).get(V_LONG_D))
                        .with(B_GIRDER, values(Member.GIRDER).get(B))
                        .with(H_GIRDER, values(Member.GIRDER).get(H));
            case PAD ->
                Choice.NONE
                        .with(STEEL, BarClass.of(building, STEEL_COL).isPlain() ? "A400" : building.get(STEEL_COL))
                        .with(N, values(Member.COLUMN).get(N))
                        .with(BC, values(Member.COLUMN).get(BC))
                        .with(BAR_COL, values(Member.COLUMN).get(BAR));
        };
    }

    private Choice floor() {
        return Choice.NONE
                .with(SPAN, building.get(L_GIRDER))
                .with(SPACING, building.get(L_SLAB))
                .with(G_D, values(Member.SLAB).get(G_D))
                .with(V_D, values(Member.SLAB).get(V_D));
    }

    /** The building's values of the member's columns. */
    private Choice sharedWith(Member member) {
        Choice shared = Choice.NONE;
        for (Column column : member.type().columns()) {
            if (building.has(column.symbol()) && column.symbol() instanceof Quantity quantity) {
                shared = shared.with(quantity, building.get(quantity));
            } else if (building.has(column.symbol()) && column.symbol() instanceof Word<?> word) {
                shared = withWord(shared, word);
            }
        }
        return shared;
    }

    private <T> Choice withWord(Choice choice, Word<T> word) {
        return choice.with(word, building.get(word));
    }
}
