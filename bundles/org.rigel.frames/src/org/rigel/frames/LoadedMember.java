package org.rigel.frames;

import static org.rigel.frames.Wordings.MESSAGES;
import static org.rigel.frames.Wordings.note;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.rigel.analysis.Diagram;
import org.rigel.calc.Note;
import org.rigel.calc.Outcome;
import org.rigel.calc.Status;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.engine.Checker;
import org.rigel.engine.Choice;
import org.rigel.engine.ElementInput;
import org.rigel.engine.FrameMember;
import org.rigel.engine.Problem;

/** One member with the forces of every combination, ready to be checked in its own size or in another. */
final class LoadedMember {
    private static final double LEAST_DEFLECTION = 1e-4;
    private static final double SAME_SECTION = 0.1;
    private static final Note OTHER_MATERIAL = note("reason.material");
    private static final Note TRUSS_WEIGHT = note("unchecked.truss-weight");
    private static final Note STATED = note("warning.stated");

    private record Deflection(String situation, FrameMember.Span span, double size) {}

    private final FrameModel model;
    private final int bar;
    private final FrameMember rules;
    private final List<Note> notes;
    private final List<ElementInput.Case> ultimate = new ArrayList<>();
    private final List<Deflection> deflections = new ArrayList<>();
    private final Values inputs;

    LoadedMember(FrameModel model, int bar, Runs runs, List<Situation> situations, List<Note> ofFrame) {
        this.model = model;
        this.bar = bar;
        FrameInput.Member member = model.input().members().get(bar);
        rules = member.rules().orElseThrow();
        inputs = model.sized(bar).values(0);
        Spans spans = new Spans(runs, bar);
        FrameMember.Place place = spans.place();
        notes = new ArrayList<>(ofFrame);
        notes.addAll(rules.assumptions(inputs, place));
        for (Situation situation : situations) {
            if (situation.loading().isUltimate()) {
                addForces(situation, spans, place);
            } else {
                addDeflections(situation, spans);
            }
        }
        if (isStatedOtherwise()) {
            notes.add(STATED);
        }
        if (member.placement().truss()) {
            notes.add(TRUSS_WEIGHT);
        }
    }

    /** Its input where the frame has no forces for it, or none is wanted. */
    static Optional<ElementInput> unchecked(FrameInput.Member member) {
        return member.steel() && member.rules().isPresent()
                ? Optional.empty()
                : Optional.of(member.input().refused(OTHER_MATERIAL));
    }

    private boolean isStatedOtherwise() {
        FrameMember.Stiffness used = model.properties(bar);
        return FrameModel.known(rules, inputs)
                .filter(own -> DoubleStream.of(used.A() / own.A(), used.Iy() / own.Iy(), used.Iz() / own.Iz())
                        .anyMatch(ratio -> Math.abs(ratio - 1) > SAME_SECTION))
                .isPresent();
    }

    private void addForces(Situation situation, Spans spans, FrameMember.Place place) {
        FrameMember.Actions actions = Extremes.of(situation.solution(), bar, spans.tipMoment(situation.solution()));
        Optional<Outcome> finding = situation.stable() ? Optional.empty() : Optional.of(instability(situation));
        for (FrameMember.Row row : rules.ultimate(inputs, place, actions)) {
            ultimate.add(new ElementInput.Case(situation.name(), row.given(), row.assumed(), finding));
        }
    }

    private Outcome instability(Situation situation) {
        Note reason = note("reason.unstable", situation.alphaCr().orElse(1));
        return Outcome.of("analysis", rules.method().secondOrderClause(), Status.FAIL, reason);
    }

    private void addDeflections(Situation situation, Spans spans) {
        Diagram along = situation.solution().bar(bar).deflection(2);
        for (Spans.Stretch stretch : spans.deflecting(situation.solution())) {
            double size = spans.deflection(stretch, situation.solution(), along);
            if (Math.abs(size) > LEAST_DEFLECTION) {
                deflections.add(new Deflection(situation.name(), spans.span(stretch), size));
            }
        }
    }

    /** In the size that was analysed. */
    ElementInput input() {
        ElementInput input = under(model.sized(bar), ultimate, 1);
        for (Symbol symbol : rules.supplied()) {
            if (inputs.given(symbol)) {
                input = input.with(new Problem(
                        Problem.Severity.ERROR,
                        input.name(),
                        input.location(),
                        symbol.name(),
                        Problem.NO_ROW,
                        MESSAGES.text("bar.supplied", symbol.name())));
            }
        }
        return input;
    }

    /** A guess at another size: the forces stay, and the deflections follow the stiffness. */
    boolean wouldPass(Choice size) {
        ElementInput resized = model.sized(bar).with(size);
        return FrameModel.known(rules, resized.values(0))
                .filter(own -> Checker.passes(
                        under(resized, ultimate, model.properties(bar).Iy() / own.Iy())))
                .isPresent();
    }

    private ElementInput under(ElementInput input, List<ElementInput.Case> forces, double flexibility) {
        List<ElementInput.Case> cases = new ArrayList<>(forces);
        for (Deflection deflection : deflections) {
            FrameMember.Row row = rules.serviceability(deflection.span(), flexibility * deflection.size());
            cases.add(new ElementInput.Case(deflection.situation(), row.given(), row.assumed(), Optional.empty()));
        }
        return input.under(cases, notes);
    }
}
