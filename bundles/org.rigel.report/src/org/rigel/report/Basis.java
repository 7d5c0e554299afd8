package org.rigel.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Clause;
import org.rigel.calc.Quantity;
import org.rigel.calc.Slots;
import org.rigel.calc.Status;
import org.rigel.calc.Step;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Dimension;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Code;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.engine.ElementType;
import org.rigel.engine.column.Column;
import org.rigel.exchange.Results;
import org.rigel.model.Annex;
import org.rigel.model.Combination;
import org.rigel.model.Loading;
import org.rigel.model.Project;
import org.rigel.model.RigelPackage;
import org.rigel.model.project.Projects;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;

/** What the elements of a report share: codes, materials, sections and combinations of loads. */
final class Basis {
    private static final Dimension STRESS = Unit.of("MPa").dimension();

    private final Wording wording;
    private final Results results;

    Basis(Wording wording, Results results) {
        this.wording = wording;
        this.results = results;
    }

    List<Block> codes() {
        Map<Code, Set<String>> standards = new LinkedHashMap<>();
        Map<Code, Set<String>> annexes = new HashMap<>();
        for (ElementResult result : results.elements()) {
            result.input().type().ifPresent(type -> {
                standards
                        .computeIfAbsent(type.code(), unused -> new TreeSet<>())
                        .addAll(standards(result));
                annexes.computeIfAbsent(type.code(), unused -> new TreeSet<>()).addAll(annexes(type, result.input()));
            });
        }
        List<List<Inline>> rows = new ArrayList<>();
        standards.forEach((code, cited) -> rows.add(List.of(
                wording.words(code.title()),
                wording.words(code.source()),
                wording.words(Text.of(cited)),
                wording.words(Text.of(annexes.getOrDefault(code, Set.of()))))));
        return List.of(Block.Table.of(Block.Purpose.LIST, wording.head("code", "source", "standards", "annex"), rows));
    }

    private List<String> standards(ElementResult result) {
        return result.checks().stream()
                .map(check -> check.clause().standard())
                .filter(standard ->
                        !standard.equals(Clause.INPUT.standard()) && !standard.equals(Clause.MECHANICS.standard()))
                .map(standard -> standard.name().in(wording.language()))
                .toList();
    }

    private List<String> annexes(ElementType type, ElementInput input) {
        List<String> annexes = new ArrayList<>();
        for (Column column : type.columns()) {
            for (int row = 0; column.symbol().type() == Annex.class && row < input.caseCount(); row++) {
                Slots values = input.values(row);
                if (values.has(column.symbol())) {
                    annexes.add(wording.value(type, column.symbol(), values.value(column.symbol())));
                }
            }
        }
        return annexes;
    }

    boolean hasMaterials() {
        return checked()
                .anyMatch(result -> Stream.of(RigelPackage.Literals.MATERIAL, RigelPackage.Literals.SECTION)
                        .anyMatch(kind -> !keys(result, kind).isEmpty()));
    }

    List<Block> materials() {
        return List.of(
                listed(
                        RigelPackage.Literals.MATERIAL,
                        wording.head("material", "strengths", "elements"),
                        (result, key) -> lookedUp(result, key, STRESS)),
                listed(
                        RigelPackage.Literals.SECTION,
                        wording.head("section", "properties", "elements"),
                        this::section));
    }

    private Stream<ElementResult> checked() {
        return results.elements().stream().filter(result -> result.status() != Status.INVALID);
    }

    /** The columns that name an element's materials, or its sections. */
    private static List<Column> keys(ElementResult result, EClass kind) {
        Slots values = result.input().values(0);
        return result.input().type().orElseThrow().columns().stream()
                .filter(column -> column.reference()
                        .filter(to ->
                                to.getEReferenceType() == kind && to.getName().equals(column.name()))
                        .isPresent())
                .filter(column ->
                        values.given(column.symbol()) || values.has(column.symbol()) && isUsed(result, column))
                .toList();
    }

    private static boolean isUsed(ElementResult result, Column column) {
        return result.explain().stream()
                .flatMap(check -> check.steps().stream())
                .anyMatch(step -> step.operands().containsKey(column.symbol()));
    }

    private Block listed(EClass kind, List<Inline> head, BiFunction<ElementResult, Column, Inline> details) {
        Map<List<Inline>, List<ElementResult>> users = new LinkedHashMap<>();
        checked().forEach(result -> {
            ElementType type = result.input().type().orElseThrow();
            for (Column key : keys(result, kind)) {
                Inline name = new Inline.Words(wording.value(
                        type, key.symbol(), result.input().values(0).value(key.symbol())));
                Inline role = kind == RigelPackage.Literals.MATERIAL
                        ? new Inline.Aside(wording.label(type, key.symbol()))
                        : Wording.NOTHING;
                users.computeIfAbsent(
                                List.of(Inline.run(name, role), details.apply(result, key)),
                                unused -> new ArrayList<>())
                        .add(result);
            }
        });
        List<List<Inline>> rows = new ArrayList<>();
        users.forEach((cells, elements) -> rows.add(
                List.of(cells.get(0), cells.get(1), new Inline.Words(wording.names(elements, Wording.MOST_NAMES)))));
        return Block.Table.of(Block.Purpose.LIST, head, rows);
    }

    /** What the calculation looks up by a name: strengths for a grade, or dimensions for a section. */
    private Inline lookedUp(ElementResult result, Column key, Dimension wanted) {
        Map<Symbol, Object> values = new LinkedHashMap<>();
        result.explain().stream()
                .flatMap(check -> check.steps().stream())
                .filter(step ->
                        step.kind() == Step.Kind.TAKEN && step.operands().containsKey(key.symbol()))
                .forEach(step -> step.symbol()
                        .filter(symbol -> symbol.unit().dimension().matches(wanted))
                        .ifPresent(symbol -> values.putIfAbsent(symbol, step.result())));
        return wording.listed(result.input().type().orElseThrow(), values);
    }

    private Inline section(ElementResult result, Column key) {
        ElementType type = result.input().type().orElseThrow();
        Values worked = result.worked(0);
        Map<Symbol, Object> values = new LinkedHashMap<>();
        for (Column column : type.columns()) {
            if (column != key && column.reference().equals(key.reference())) {
                if (column.symbol() instanceof Quantity quantity && worked.acts(quantity)) {
                    values.put(quantity, worked.get(quantity));
                } else if (column.symbol() instanceof Word<?> word && worked.given(word)) {
                    values.put(word, Objects.requireNonNull(worked.get(word)));
                }
            }
        }
        return values.isEmpty() ? lookedUp(result, key, Dimension.LENGTH) : wording.listed(type, values);
    }

    /** The combinations whose terms the project states. */
    Block.Table combinations(Project project) {
        List<List<Inline>> rows = new ArrayList<>();
        for (Loading loading : project.getLoadings()) {
            if (loading instanceof Combination combination
                    && !combination.getTerms().isEmpty()) {
                String sum = combination.getTerms().stream()
                        .map(term -> Numbers.rounded(term.getFactor(), wording.language()) + " · "
                                + Optional.ofNullable(term.getLoadCase())
                                        .map(Projects::name)
                                        .orElse("?"))
                        .collect(Collectors.joining(" + "));
                rows.add(List.of(new Inline.Words(Projects.name(combination)), new Inline.Words(sum)));
            }
        }
        return Block.Table.of(Block.Purpose.LIST, wording.head("combination", "terms"), rows);
    }
}
