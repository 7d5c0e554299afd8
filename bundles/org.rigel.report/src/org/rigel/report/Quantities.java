package org.rigel.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Takeoff;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;

/** The list of quantities: what the elements are made of, added up type by type. */
final class Quantities {
    private static final Unit METRES = Unit.of("m");
    private static final Unit CUBIC_METRES = Unit.of("m3");

    private final Wording wording;
    private final Map<String, Map<String, Sum>> types = new LinkedHashMap<>();
    private final List<ElementResult> uncounted = new ArrayList<>();

    private record Sum(int count, double length, double volume, double mass) {
        Sum plus(Sum other) {
            return new Sum(count + other.count, length + other.length, volume + other.volume, mass + other.mass);
        }
    }

    Quantities(Wording wording, List<ElementResult> elements) {
        this.wording = wording;
        for (ElementResult element : elements) {
            List<Takeoff> lines = element.takeoff();
            if (lines.isEmpty()) {
                uncounted.add(element);
            }
            for (Takeoff line : lines) {
                types.computeIfAbsent(
                                ElementChapter.typeTitle(element).in(wording.language()), unused -> new TreeMap<>())
                        .merge(
                                line.item().in(wording.language()),
                                new Sum(1, line.length(), line.volume(), line.mass()),
                                Sum::plus);
            }
        }
    }

    List<Block> blocks() {
        List<List<Inline>> rows = new ArrayList<>();
        types.forEach((type, items) -> {
            rows.add(List.of(new Inline.Words(type)));
            items.forEach((item, sum) -> rows.add(row(item, sum)));
            // Only bars and sections add up; the masses of other types may hold each other.
            if (items.size() > 1 && items.values().stream().allMatch(sum -> sum.length > 0)) {
                rows.add(row(
                        wording.of("quantities.total"),
                        items.values().stream().reduce(Sum::plus).orElseThrow()));
            }
        });
        Block table =
                Block.Table.of(Block.Purpose.FIGURES, wording.head("item", "count", "length", "volume", "mass"), rows);
        String remark = wording.of("quantities.net")
                + (uncounted.isEmpty()
                        ? ""
                        : " " + wording.of("quantities.uncounted", wording.names(uncounted, Wording.MOST_NAMES)));
        return List.of(table, new Block.Paragraph(new Inline.Aside(remark)));
    }

    private List<Inline> row(String item, Sum sum) {
        return List.of(
                new Inline.Words(item),
                new Inline.Words(String.valueOf(sum.count)),
                figure(METRES.fromBase(sum.length), 2),
                figure(CUBIC_METRES.fromBase(sum.volume), 3),
                figure(sum.mass, 1));
    }

    private Inline figure(double value, int decimals) {
        String figure = String.format(Locale.ROOT, "%." + decimals + "f", value);
        return new Inline.Words(
                value == 0 ? "" : figure.replace('.', wording.language().decimalSign()));
    }
}
