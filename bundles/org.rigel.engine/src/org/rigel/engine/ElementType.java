package org.rigel.engine;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rigel.calc.Check;
import org.rigel.calc.Symbol;
import org.rigel.calc.text.Text;
import org.rigel.engine.column.Column;
import org.rigel.engine.column.Columns;
import org.rigel.model.Element;
import org.rigel.model.project.Projects;

/**
 * An installed element type: its columns, its checks, and the words for them.
 *
 * @noreference It is no part of the API.
 */
public final class ElementType {
    private final String id;
    private final Code code;
    private final Calculation calculation;
    private final List<Column> columns;
    private final boolean takesOneCase;
    private final Map<String, Column> byName = new HashMap<>();
    private final Map<Symbol, Column> bySymbol = new HashMap<>();
    private final Map<String, Integer> checkOrder = new HashMap<>();
    private final Map<EClass, ColumnScan> scans = new ConcurrentHashMap<>();

    final List<Check> checks;
    final Cells defaults;

    ElementType(String id, Code code, Calculation calculation) {
        if (!Projects.wordFor(calculation.elementClass()).equals(id)) {
            throw new IllegalArgumentException(
                    "The class " + calculation.elementClass().getName() + " is not " + id);
        }
        this.id = id;
        this.code = code;
        this.calculation = calculation;
        columns = Columns.of(calculation.elementClass());
        takesOneCase = Columns.declared(calculation.elementClass()).containsKey("oneCase");
        checks = List.copyOf(calculation.checks());
        checks.forEach(check -> checkOrder.putIfAbsent(check.id(), checkOrder.size()));
        Map<Symbol, Object> fallbacks = new LinkedHashMap<>();
        for (Column column : columns) {
            if (byName.put(column.name().toLowerCase(Locale.ROOT), column) != null) {
                throw new IllegalArgumentException("Two columns of " + id + " are named " + column);
            }
            bySymbol.put(column.symbol(), column);
            column.fallback().ifPresent(stored -> fallbacks.put(column.symbol(), column.toSheet(stored)));
        }
        defaults = Cells.of(fallbacks);
    }

    public String id() {
        return id;
    }

    public Code code() {
        return code;
    }

    public Calculation calculation() {
        return calculation;
    }

    public EClass elementClass() {
        return calculation.elementClass();
    }

    public Element newElement() {
        return (Element) EcoreUtil.create(elementClass());
    }

    public List<Column> columns() {
        return columns;
    }

    /** The column of this name, in any letter case. */
    public Optional<Column> column(String name) {
        return Optional.ofNullable(byName.get(name.toLowerCase(Locale.ROOT)));
    }

    public Optional<Column> column(Symbol symbol) {
        return Optional.ofNullable(bySymbol.get(symbol));
    }

    /** Whether its class is declared {@code strict}: a cell that only another type of its code takes is then an error. */
    public boolean isStrict() {
        return Columns.declared(elementClass()).containsKey("strict");
    }

    /** Whether its class is declared {@code oneCase}: a second load case is then an error. */
    public boolean takesOneCase() {
        return takesOneCase;
    }

    public Text title() {
        return message("type." + id).orElse(Text.verbatim(id));
    }

    /** What a column or a derived symbol is, in words. */
    public Optional<Text> label(Symbol symbol) {
        return message("symbol." + symbol.name());
    }

    public Optional<Text> help(Column column) {
        return message("help." + column.name());
    }

    public Text groupTitle(String group) {
        return message("group." + group).orElse(Text.verbatim(group));
    }

    public Text checkTitle(String check) {
        return message("check." + check).orElse(Text.verbatim(check));
    }

    /** What a word means as the value of this symbol, where the messages say. */
    public Optional<Text> meaning(Symbol symbol, Object word) {
        return message("word." + symbol.name() + "." + word).or(() -> message("word." + word));
    }

    private Optional<Text> message(String key) {
        return calculation.messages().first(id + "." + key, key).or(() -> Wordings.MESSAGES.first(key));
    }

    /** The place of a check among the results. One that is not declared, such as a fault, comes last. */
    /** @param holder the class of its elements, or of their rows */
    ColumnScan scanOf(EClass holder) {
        return scans.computeIfAbsent(holder, unknown -> new ColumnScan(columns, holder));
    }

    int orderOf(String check) {
        return checkOrder.getOrDefault(check, checks.size());
    }

    @Override
    public String toString() {
        return id;
    }
}
