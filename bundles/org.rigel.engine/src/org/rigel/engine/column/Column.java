package org.rigel.engine.column;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.Symbol;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;
import org.rigel.model.Inputs;

/**
 * One input of an element type: a column of its table, a field of its form, and a symbol of its formulas. It is an
 * attribute of the type's class, or of the material or section that the class refers to.
 *
 * <p>A <em>stored</em> value is what the model holds: a Double in the column's unit, an Integer, a Boolean, an enum's
 * constant, a String, or a List of one of these. On a sheet every number is a Double in the base units.
 *
 * @noreference It is no part of the API.
 */
public final class Column {
    /** What a cell, or each item of a list, holds. */
    public enum Kind {
        NUMBER,
        COUNT,
        FLAG,
        /** One of {@link #words}. */
        WORD,
        /** A name that the code itself looks up. */
        TEXT
    }

    private final String name;
    private final EAttribute attribute;
    private final @Nullable EReference reference;
    private final Map<String, String> declared;
    private final Kind kind;
    private final Unit unit;
    private final Range range;
    private final Symbol symbol;
    private final @Nullable Object fallback;

    Column(String name, EAttribute attribute, @Nullable EReference reference, Map<String, String> declared) {
        this.name = name;
        this.attribute = attribute;
        this.reference = reference;
        this.declared = declared;
        this.kind = kindOf(attribute.getEAttributeType());
        this.unit = Unit.of(declared.getOrDefault("unit", ""));
        this.range = Range.parse(declared.getOrDefault("range", ">0"));
        this.symbol =
                Columns.symbol(reference == null ? attribute : reference, name, declared.get("print"), attribute, unit);
        try {
            this.fallback = declared.containsKey("default") ? parse(declared.getOrDefault("default", "")) : null;
        } catch (CellException e) {
            throw new IllegalArgumentException("The default of " + name + ": " + e.in(Language.EN), e);
        }
    }

    private static Kind kindOf(EDataType type) {
        Class<?> values = type.getInstanceClass();
        if (values == Double.class) {
            return Kind.NUMBER;
        }
        if (values == Integer.class) {
            return Kind.COUNT;
        }
        if (values == Boolean.class) {
            return Kind.FLAG;
        }
        return type instanceof EEnum ? Kind.WORD : Kind.TEXT;
    }

    public String name() {
        return name;
    }

    public Symbol symbol() {
        return symbol;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isNumeric() {
        return kind == Kind.NUMBER || kind == Kind.COUNT;
    }

    public boolean isList() {
        return attribute.isMany();
    }

    public Unit unit() {
        return unit;
    }

    /** The bounds of a numeric column, in its unit. */
    public Range range() {
        return range;
    }

    /** The constants of a {@link Kind#WORD} column; none for the other kinds. */
    public List<Enumerator> words() {
        return attribute.getEAttributeType() instanceof EEnum words
                ? words.getELiterals().stream().map(EEnumLiteral::getInstance).toList()
                : List.of();
    }

    /** The stored value that an empty cell stands for. */
    public Optional<Object> fallback() {
        return Optional.ofNullable(fallback);
    }

    /** The id of its group in a form. */
    public String group() {
        return declared.getOrDefault("group", "general");
    }

    /** Whether every element needs it. Other columns are required where a check reads them. */
    public boolean isRequired() {
        return declared.containsKey("required");
    }

    /** Whether it varies by load case as a rule. Any other column may do so too. */
    public boolean isPerCase() {
        return declared.containsKey("perCase");
    }

    /** Whether a design can choose it. */
    public boolean isOpen() {
        return declared.containsKey("open");
    }

    /** Whether few elements need it. */
    public boolean isRare() {
        return declared.containsKey("rare");
    }

    /** The attribute that holds the value: of the element or row, or else of what {@link #reference} leads to. */
    public EAttribute attribute() {
        return attribute;
    }

    /** The reference to the material or section that holds the value, if one does. */
    public Optional<EReference> reference() {
        return Optional.ofNullable(reference);
    }

    /** The stored value that an element or a row has of its own. */
    public Optional<Object> get(Inputs holder) {
        EReference via = reference;
        EObject owner = via == null ? holder : (EObject) holder.eGet(via);
        if (owner == null || !owner.eIsSet(attribute)) {
            return Optional.empty();
        }
        Object value = owner.eGet(attribute);
        return Optional.of(value instanceof List<?> items ? List.copyOf(items) : value);
    }

    /** The stored value of what a user typed, which is not blank. Its range is not tested. */
    public Object parse(String text) throws CellException {
        return parse(text, unit);
    }

    /** The same, with the unit of a number that carries none, such as a header's. */
    public Object parse(String text, Unit assumed) throws CellException {
        return CellParser.parse(this, text, assumed);
    }

    /** A stored value with every digit and no unit, as {@link #parse} reads it back. */
    public String format(Object stored, Language language) {
        if (stored instanceof List<?> items) {
            return items.stream()
                    .map(item -> format(Objects.requireNonNull(item), language))
                    .collect(Collectors.joining(" "));
        }
        return stored instanceof Double number ? Numbers.exact(number, language) : stored.toString();
    }

    /** What to do about a stored value that is out of range; empty for a sound one. */
    public Optional<Text> objection(Object stored) {
        if (stored instanceof List<?> items) {
            return items.stream()
                    .flatMap(item -> objection(Objects.requireNonNull(item)).stream())
                    .findFirst();
        }
        return stored instanceof Number number && !range.contains(number.doubleValue())
                ? Optional.of(CellException.MESSAGES.text("range", range.describe(unit)))
                : Optional.empty();
    }

    public Object toSheet(Object stored) {
        if (stored instanceof List<?> items) {
            return items.stream()
                    .map(item -> toSheet(Objects.requireNonNull(item)))
                    .toList();
        }
        return stored instanceof Number number ? Double.valueOf(unit.toBase(number.doubleValue())) : stored;
    }

    public Object toStored(Object onSheet) {
        if (onSheet instanceof List<?> items) {
            return items.stream()
                    .map(item -> toStored(Objects.requireNonNull(item)))
                    .toList();
        }
        if (!(onSheet instanceof Double number)) {
            return onSheet;
        }
        if (kind == Kind.COUNT) {
            return (int) Math.round(number);
        }
        return Numbers.withoutNoise(unit.fromBase(number));
    }

    @Override
    public String toString() {
        return name;
    }
}
