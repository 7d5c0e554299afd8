package org.rigel.frames;

import static org.rigel.frames.Wordings.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rigel.analysis.Axes;
import org.rigel.analysis.BarLoad;
import org.rigel.analysis.Fixity;
import org.rigel.analysis.Loads;
import org.rigel.analysis.Structure;
import org.rigel.analysis.Vector;
import org.rigel.calc.Halt;
import org.rigel.calc.Values;
import org.rigel.engine.Checker;
import org.rigel.engine.Choice;
import org.rigel.engine.ElementInput;
import org.rigel.engine.FrameMember;
import org.rigel.engine.Problem;

/** A frame with a size for each member: what the solver takes. */
public final class FrameModel {
    private static final double GRAVITY = 9.81;
    private static final int MOST_PROBLEMS = 20;
    private static final List<String> SECTION_VALUES =
            List.of("analysis_A", "analysis_Iy", "analysis_Iz", "analysis_It");

    private final FrameInput input;
    private final List<ElementInput> sized = new ArrayList<>();
    private final List<FrameMember.Stiffness> properties = new ArrayList<>();
    private final Structure structure;

    public static FrameModel of(FrameInput input) throws FrameException {
        return new FrameModel(input, Map.of());
    }

    /** @param sizes by size group; a group with none has the sections of the model */
    FrameModel(FrameInput input, Map<Integer, Choice> sizes) throws FrameException {
        this.input = input;
        if (input.hasErrors()) {
            throw new FrameException(input.problems());
        }
        List<Problem> problems = new ArrayList<>();
        List<Structure.Bar> bars = new ArrayList<>();
        boolean[] joined = new boolean[input.joints().size()];
        for (FrameInput.Member member : input.members()) {
            Choice size = sizes.get(member.sizeGroup());
            ElementInput own = size == null ? member.input() : member.input().with(size);
            Optional<FrameMember.Stiffness> found = propertiesOf(member, own.values(0), size == null);
            if (found.isPresent()) {
                sized.add(own);
                properties.add(found.get());
                bars.add(bar(member.placement(), found.get()));
                joined[member.placement().start()] = true;
                joined[member.placement().end()] = true;
            } else if (problems.size() < MOST_PROBLEMS) {
                problems.add(lack(member, own));
            }
        }
        if (!problems.isEmpty()) {
            throw new FrameException(problems);
        }
        List<Structure.Joint> joints = IntStream.range(0, joined.length)
                .mapToObj(i -> new Structure.Joint(
                        input.joints().get(i).at(),
                        joined[i] ? input.joints().get(i).support() : Fixity.FIXED))
                .toList();
        structure = new Structure(joints, bars, input.settings().plane());
    }

    /** Values that are stated for a section hold only while the member has that section. */
    private static Optional<FrameMember.Stiffness> propertiesOf(
            FrameInput.Member member, Values values, boolean asModelled) {
        Map<String, Double> stated = new HashMap<>(member.stated());
        if (!asModelled) {
            stated.keySet().removeAll(SECTION_VALUES);
        }
        Optional<FrameMember.Stiffness> own = member.rules().flatMap(rules -> known(rules, values));
        if (own.isEmpty() && !stated.keySet().containsAll(SECTION_VALUES)
                || (own.isEmpty() || !member.steel()) && !stated.containsKey("E")) {
            return Optional.empty();
        }
        FrameMember.Stiffness base = own.orElse(new FrameMember.Stiffness(0, 0, 0, 0, 0, 0, 0, 0, 0, 0));
        boolean usual = own.isPresent() && member.steel();
        double modulus = stated.getOrDefault("E", base.E());
        return Optional.of(new FrameMember.Stiffness(
                stated.getOrDefault("analysis_A", base.A()),
                stated.getOrDefault("analysis_Iy", base.Iy()),
                stated.getOrDefault("analysis_Iz", base.Iz()),
                stated.getOrDefault("analysis_It", base.It()),
                base.h(),
                base.b(),
                modulus,
                stated.getOrDefault("G", usual && !stated.containsKey("E") ? base.G() : modulus / 2.6),
                stated.getOrDefault("density", usual ? base.density() : Double.NaN),
                stated.getOrDefault("expansion", usual ? base.expansion() : Double.NaN)));
    }

    static Optional<FrameMember.Stiffness> known(FrameMember rules, Values values) {
        try {
            return Optional.of(rules.properties(values));
        } catch (Halt wrongInput) {
            return Optional.empty();
        }
    }

    /** The member's own check words a wrong section best. */
    private static Problem lack(FrameInput.Member member, ElementInput own) {
        List<Problem> found =
                member.steel() ? Checker.check(own.under(List.of(), List.of())).problems() : List.of();
        return found.isEmpty() ? problem(member, member.steel() ? "bar.wrong-type" : "bar.no-stiffness") : found.get(0);
    }

    private static Problem problem(FrameInput.Member member, String key) {
        return new Problem(
                Problem.Severity.ERROR,
                member.name(),
                member.input().location(),
                "",
                Problem.NO_ROW,
                MESSAGES.text(key));
    }

    private static Structure.Bar bar(FrameInput.Placement at, FrameMember.Stiffness own) {
        Structure.Rigidity rigidity =
                new Structure.Rigidity(own.E() * own.A(), own.E() * own.Iy(), own.E() * own.Iz(), own.G() * own.It());
        return new Structure.Bar(at.start(), at.end(), at.rotation(), rigidity, at.atStart(), at.atEnd(), at.truss());
    }

    public FrameInput input() {
        return input;
    }

    /** Its joints and bars are in the order of the input's nodes and members. */
    public Structure structure() {
        return structure;
    }

    public FrameMember.Stiffness properties(int member) {
        return properties.get(member);
    }

    ElementInput sized(int member) {
        return sized.get(member);
    }

    public double length(int member) {
        return structure.reach(structure.bars().get(member)).length();
    }

    /** For each length of the member. */
    public double weight(int member) {
        return properties(member).A() * properties(member).density() * GRAVITY;
    }

    /** Of its steel members, in kg. */
    public double mass() {
        return IntStream.range(0, properties.size()).mapToDouble(this::mass).sum();
    }

    /** In kg; 0 where it is not of steel. */
    public double mass(int member) {
        double mass = properties(member).A() * properties(member).density() * length(member);
        return input.members().get(member).steel() && Double.isFinite(mass) ? mass : 0;
    }

    public Loads loads(FrameInput.Loading loading) throws FrameException {
        Loads loads = new Loads(structure.joints().size());
        double weight = 0;
        for (FrameInput.Term term : loading.terms()) {
            loads.add(term.loads().direct, term.factor());
            weight += term.factor() * term.loads().selfWeight;
            for (CaseLoads.Warming warming : term.loads().warmings) {
                loads.onBar(warming.bar(), strain(warming).times(term.factor()));
            }
        }
        for (int bar = 0; bar < properties.size() && weight != 0; bar++) {
            addWeight(loads, bar, weight);
        }
        return loads;
    }

    /** The warmer face grows, so the bar bends away from it. */
    private BarLoad strain(CaseLoads.Warming warming) throws FrameException {
        FrameMember.Stiffness own = properties(warming.bar());
        Vector change = warming.change();
        Vector free = new Vector(
                change.x(), change.y() == 0 ? 0 : -change.y() / own.b(), change.z() == 0 ? 0 : -change.z() / own.h());
        return new BarLoad.Strain(finite(free.times(own.expansion()), warming.bar(), "bar.no-expansion"));
    }

    /** The weight of a truss bar goes to its nodes, and does not bend it. */
    private void addWeight(Loads loads, int index, double factor) throws FrameException {
        Structure.Bar bar = structure.bars().get(index);
        double weight = factor * weight(index);
        Vector line = finite(Vector.Z.times(-weight), index, "bar.no-density");
        Axes axes = structure.axes(bar);
        Vector local = axes.toLocal(line);
        if (bar.truss()) {
            Vector half = axes.toGlobal(new Vector(0, local.y(), local.z())).times(length(index) / 2);
            loads.onJoint(bar.start(), half, Vector.ZERO).onJoint(bar.end(), half, Vector.ZERO);
            local = Vector.X.times(local.x());
        }
        loads.onBar(index, new BarLoad.Line(0, length(index), local, local));
    }

    private Vector finite(Vector value, int bar, String otherwise) throws FrameException {
        if (!Double.isFinite(value.length())) {
            throw new FrameException(List.of(problem(input.members().get(bar), otherwise)));
        }
        return value;
    }
}
