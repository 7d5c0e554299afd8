package org.rigel.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.Slots;
import org.rigel.calc.Symbol;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Dimension;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.CheckResult;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementType;
import org.rigel.engine.column.Column;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;

/** The inputs of one element: those that all its load cases share, and a table of those that differ. */
final class InputTables {
    private static final int DIGITS = 7;

    private static final int MOST_COLUMNS = 8;
    /** Of more load cases from a frame, only those that govern are listed. */
    private static final int MOST_CASES = 8;

    private static final Dimension LENGTH = Unit.of("m").dimension();

    private final Wording wording;
    private final ElementType type;
    private final ElementInput input;
    private final Set<Symbol> used = new HashSet<>();
    private final List<Map<Symbol, Object>> cases = new ArrayList<>();
    private final Set<Symbol> given = new HashSet<>();
    private final Set<Symbol> derived = new HashSet<>();
    private final Set<Symbol> assumed = new HashSet<>();
    private final int[] listed;
    private final Slots first;

    InputTables(Wording wording, ElementType type, ElementInput input, List<CheckResult> checks) {
        this.wording = wording;
        this.type = type;
        this.input = input;
        checks.stream().flatMap(check -> check.steps().stream()).forEach(step -> {
            used.addAll(step.operands().keySet());
            step.symbol().ifPresent(derived::add);
        });
        first = input.values(0);
        listed = input.isAnalysed() && input.caseCount() > MOST_CASES && !checks.isEmpty()
                ? checks.stream().mapToInt(CheckResult::row).distinct().sorted().toArray()
                : IntStream.range(0, input.caseCount()).toArray();
        for (int row : listed) {
            Slots slots = row == 0 ? first : input.values(row);
            Map<Symbol, Object> values = new HashMap<>();
            type.columns().stream()
                    .map(Column::symbol)
                    .filter(slots::has)
                    .forEach(symbol -> values.put(symbol, slots.value(symbol)));
            values.keySet().stream().filter(slots::given).forEach(given::add);
            values.keySet().stream()
                    .filter(symbol -> input.isAssumed(row, symbol))
                    .forEach(assumed::add);
            cases.add(values);
        }
    }

    /** One of several load cases goes by its number where it has no name. */
    static String caseName(ElementInput input, int row) {
        return input.caseName(row).isEmpty() && input.caseCount() > 1 ? "№" + (row + 1) : input.caseName(row);
    }

    List<Block> blocks() {
        Map<String, List<List<Inline>>> groups = new LinkedHashMap<>();
        List<Symbol> varying = new ArrayList<>();
        List<String> otherDefaults = new ArrayList<>();
        for (Column column : type.columns()) {
            Symbol symbol = column.symbol();
            Object value = cases.stream()
                    .filter(own -> own.containsKey(symbol))
                    .findFirst()
                    .orElse(Map.of())
                    .get(symbol);
            boolean shown = given.contains(symbol) || used.contains(symbol) || assumed.contains(symbol);
            if (derived.contains(symbol) && !given.contains(symbol) && !assumed.contains(symbol)) {
                // A step replaces its default, as a catalogue does a dimension.
                continue;
            }
            if (varies(column)) {
                varying.add(symbol);
                groups.computeIfAbsent(column.group(), unused -> new ArrayList<>())
                        .add(row(symbol, new Inline.Aside(wording.of("input.by-case"))));
            } else if (value != null && shown) {
                groups.computeIfAbsent(column.group(), unused -> new ArrayList<>())
                        .add(row(symbol, marked(symbol, value)));
            } else if (value != null && type.calculation().applies(symbol, first)) {
                otherDefaults.add(wording.label(type, symbol) + ": "
                        + suiting(symbol, value).value(type, symbol, value));
            }
        }
        List<List<Inline>> rows = new ArrayList<>();
        groups.forEach((group, own) -> {
            rows.add(List.of(wording.words(type.groupTitle(group))));
            rows.addAll(own);
        });
        List<Block> blocks = new ArrayList<>(List.of(new Block.Table(Block.Purpose.INPUTS, List.of(), rows)));
        for (int from = 0; from < varying.size(); from += MOST_COLUMNS) {
            blocks.add(loadCases(varying.subList(from, Math.min(from + MOST_COLUMNS, varying.size()))));
        }
        if (varying.stream().anyMatch(assumed::contains)) {
            blocks.add(new Block.Paragraph(new Inline.Aside(wording.of("input.assumed-mark"))));
        }
        if (listed.length < input.caseCount()) {
            blocks.add(new Block.Paragraph(new Inline.Aside(wording.of("input.governing-cases", input.caseCount()))));
        }
        if (!otherDefaults.isEmpty()) {
            blocks.add(new Block.Paragraph(
                    new Inline.Aside(wording.of("input.other-defaults", Text.join(". ", otherDefaults)))));
        }
        return blocks;
    }

    /** An input is printed with the digits that it was given, unless it came of another unit. */
    private Wording suiting(Symbol symbol, Object value) {
        Style style = wording.style();
        boolean converted = style.units().shown(symbol.unit()) != symbol.unit()
                && !(value instanceof Double number
                        && isRound(style.units().shown(symbol.unit()).fromBase(number)));
        boolean computed = input.isAnalysed()
                && value instanceof Double figure
                && !isRound(symbol.unit().fromBase(figure));
        return converted || computed ? wording : new Wording(new Style(style.language(), style.units(), DIGITS));
    }

    private static boolean isRound(double number) {
        return Math.abs(Numbers.asPrinted(number, DIGITS - 1) - number) <= 1e-10 * Math.abs(number);
    }

    private Stream<Object> values(Symbol symbol) {
        return cases.stream().flatMap(values -> Stream.ofNullable(values.get(symbol)));
    }

    private boolean varies(Column column) {
        Symbol symbol = column.symbol();
        if (assumed.contains(symbol) && symbol.unit().dimension().matches(LENGTH)) {
            // A case of deflection has no need of it, which is no other value.
            return values(symbol).distinct().count() > 1;
        }
        return cases.size() > 1 && column.isPerCase() && given.contains(symbol)
                || cases.stream()
                        .anyMatch(values ->
                                !Objects.equals(values.get(symbol), cases.get(0).get(symbol)));
    }

    private List<Inline> row(Symbol symbol, Inline value) {
        Inline printed = Wording.isNumeric(symbol) ? Wording.formula(symbol.printed()) : Wording.NOTHING;
        return List.of(new Inline.Words(wording.label(type, symbol)), printed, value);
    }

    private Inline marked(Symbol symbol, Object value) {
        Inline words = new Inline.Words(suiting(symbol, value).value(type, symbol, value));
        if (first.chosen(symbol)) {
            return Inline.run(words, new Inline.Aside(wording.of("input.designed")));
        }
        if (assumed.contains(symbol)) {
            return Inline.run(words, new Inline.Aside(wording.of("input.assumed")));
        }
        return given.contains(symbol) ? words : Inline.run(words, new Inline.Aside(wording.of("input.default")));
    }

    private Block loadCases(List<Symbol> symbols) {
        List<Inline> head = new ArrayList<>(wording.head("case"));
        for (Symbol symbol : symbols) {
            head.add(
                    Wording.isNumeric(symbol)
                            ? Inline.run(
                                    Wording.formula(symbol.printed()),
                                    wording.aside(wording.style().units().shown(symbol.unit())))
                            : new Inline.Words(wording.label(type, symbol)));
        }
        List<List<Inline>> rows = new ArrayList<>();
        for (Map<Symbol, Object> values : cases) {
            int index = listed[rows.size()];
            List<Inline> row = new ArrayList<>(List.of(new Inline.Words(caseName(input, index))));
            symbols.forEach(symbol -> row.add(
                    new Inline.Words(cell(symbol, values.get(symbol)) + (input.isAssumed(index, symbol) ? "*" : ""))));
            rows.add(row);
        }
        return new Block.Table(Block.Purpose.FIGURES, head, rows);
    }

    private String cell(Symbol symbol, @Nullable Object value) {
        if (value instanceof Double number) {
            return suiting(symbol, value).style().figure(number, symbol.unit()).number();
        }
        return value == null ? "—" : suiting(symbol, value).value(type, symbol, value);
    }
}
