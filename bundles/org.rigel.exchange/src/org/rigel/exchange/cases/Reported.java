package org.rigel.exchange.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.rigel.calc.Status;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.CheckResult;
import org.rigel.engine.ElementResult;

/** What an element reports, under the names and in the units of the JSON results. */
final class Reported {
    private final Map<String, List<Object>> values = new HashMap<>();
    private final Map<String, Unit> units = new HashMap<>();

    Reported(ElementResult result) {
        verdict("", result.status(), result.utilisation());
        for (CheckResult check : result.explain()) {
            verdict(check.id() + ".", check.status(), check.utilisation());
            for (CheckResult.Value value : check.values()) {
                Unit unit = value.symbol().unit();
                units.put(value.name(), unit);
                add(
                        value.name(),
                        value.value() instanceof Double number ? Double.valueOf(unit.fromBase(number)) : value.value());
            }
        }
    }

    private void verdict(String prefix, Status status, OptionalDouble utilisation) {
        add(prefix + "status", status.id());
        utilisation.ifPresent(found -> add(prefix + "utilisation", found));
    }

    private void add(String name, Object value) {
        values.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
    }

    /** Several checks may report one symbol. */
    List<Object> values(String name) {
        return values.getOrDefault(name, List.of()).stream().distinct().toList();
    }

    Unit unit(String name) {
        return units.getOrDefault(name, Unit.NONE);
    }
}
