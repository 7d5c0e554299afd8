package org.rigel.report.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rigel.analysis.Vector;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Combinations;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.engine.column.Column;
import org.rigel.engine.column.Columns;
import org.rigel.frames.FrameInput;
import org.rigel.frames.FrameParts;
import org.rigel.frames.FrameResult;
import org.rigel.model.Bar;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Inputs;
import org.rigel.model.Load;
import org.rigel.model.LoadCase;
import org.rigel.model.Material;
import org.rigel.model.Node;
import org.rigel.model.Section;
import org.rigel.model.project.Projects;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;

/** The nodes, members and loads of a frame as they were entered. They are read from the model at once. */
final class FrameTables {
    private static final Unit METRE = Unit.of("m");

    final Block.Table nodes;
    final Block.Table members;

    private final Phrases phrases;
    private final Map<String, List<List<Inline>>> loads = new HashMap<>();
    private final Map<String, String> actions = new HashMap<>();

    FrameTables(Phrases phrases, Frame frame, FrameResult result) {
        this.phrases = phrases;
        FrameInput input = result.input();
        frame.getLoads().forEach(load -> add(input.name(), load));
        List<List<Inline>> rows = new ArrayList<>();
        for (Node node : frame.getNodes()) {
            Vector at = input.joints().get(rows.size()).at();
            rows.add(row(
                    Projects.name(node),
                    metres(at.x()),
                    input.settings().plane() ? "" : metres(at.y()),
                    metres(at.z()),
                    phrases.given(node, "x", "y", "z")));
            node.getLoads().forEach(load -> add(Projects.name(node), load));
        }
        nodes = Block.Table.of(Block.Purpose.LIST, phrases.head("node", "x", "y", "z", "support"), rows);
        Iterator<ElementResult> results = result.members().iterator();
        members = Block.Table.of(
                Block.Purpose.LIST,
                phrases.head("member", "nodes", "length", "section", "details"),
                FrameInput.membersOf(frame).stream()
                        .map(member -> member(member, results.next().input()))
                        .toList());
    }

    private List<Inline> member(Element member, ElementInput checked) {
        Bar bar = member.getPlacement();
        bar.getLoads().forEach(load -> add(Projects.name(member), load));
        List<String> details = new ArrayList<>(List.of(phrases.given(bar)));
        for (EObject used : member.eCrossReferences()) {
            // A section that a design chose is analysed with its own properties.
            if (used instanceof Material
                    || used instanceof Section && checked.choice().values().isEmpty()) {
                details.add(phrases.given((Inputs) used, notStated(used)));
            }
        }
        details.removeIf(String::isEmpty);
        Node start = bar.getStart();
        Node end = bar.getEnd();
        return row(
                Projects.name(member),
                start == null || end == null ? "?" : Projects.name(start) + " – " + Projects.name(end),
                start == null || end == null
                        ? ""
                        : metres(place(end).minus(place(start)).length()),
                FrameParts.designation(checked),
                String.join("; ", details));
    }

    private static String[] notStated(EObject entry) {
        return FrameParts.columns(entry.eClass()).stream()
                .filter(column -> !Columns.declared(column.attribute()).containsKey("analysis"))
                .map(Column::name)
                .toArray(String[]::new);
    }

    private static Vector place(Node node) {
        Vector metres = new Vector(
                Objects.requireNonNullElse(node.getX(), 0.0),
                Objects.requireNonNullElse(node.getY(), 0.0),
                Objects.requireNonNullElse(node.getZ(), 0.0));
        return metres.times(METRE.toBase(1));
    }

    private void add(String owner, Load load) {
        LoadCase loadCase = load.getOf();
        if (loadCase != null) {
            String name = Projects.name(loadCase);
            loads.computeIfAbsent(name, unused -> new ArrayList<>())
                    .add(row(owner, FrameParts.title(load.eClass()), phrases.given(load)));
            if (loadCase.isSetAction()) {
                actions.put(
                        name,
                        Combinations.meaning(loadCase.getAction())
                                .in(phrases.style().language()));
            }
        }
    }

    boolean hasLoads(String loadCase) {
        return loads.containsKey(loadCase);
    }

    /** Equal loads stand in one row. */
    Block.Table loads(String loadCase) {
        Map<List<Inline>, List<String>> owners = new LinkedHashMap<>();
        loads.getOrDefault(loadCase, List.of())
                .forEach(row -> owners.computeIfAbsent(row.subList(1, 3), unused -> new ArrayList<>())
                        .add(row.get(0).text()));
        List<List<Inline>> rows = new ArrayList<>();
        rows.add(List.of(Inline.run(
                phrases.words(phrases.of("case", loadCase)), new Inline.Aside(actions.getOrDefault(loadCase, "")))));
        owners.forEach(
                (load, names) -> rows.add(List.of(load.get(0), load.get(1), phrases.words(String.join(", ", names)))));
        return Block.Table.of(Block.Purpose.LIST, phrases.head("load", "values", "on"), rows);
    }

    private String metres(double length) {
        return Numbers.exact(
                        Math.round(length) / METRE.toBase(1), phrases.style().language())
                .replace('-', '−');
    }

    private List<Inline> row(Object... cells) {
        return Stream.of(cells).map(phrases::words).toList();
    }
}
