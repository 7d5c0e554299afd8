package org.rigel.engine.column;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.Quantity;
import org.rigel.calc.Series;
import org.rigel.calc.Symbol;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.calc.unit.Unit;
import org.rigel.model.RigelPackage;

/**
 * Reads the declaration of an element type. Its columns are the features that its Ecore class does not inherit from
 * Element, and an annotation with the source {@code rigel} says the rest:
 *
 * <ul>
 *   <li>{@code unit}, {@code range} (see {@link Range}; above 0 where there is none), {@code default} and {@code group};
 *   <li>{@code required}, {@code perCase}, {@code open} and {@code rare}, which hold by being there;
 *   <li>{@code column}: its name, where generated Java could not tell that from another, as {@code Ap} from {@code a_p};
 *   <li>{@code print}: the printed symbol, where it does not follow from the name;
 *   <li>on a reference to a material, its {@code kind}; on one to a section, the {@code columns} that the type takes
 *       beside the designation, where it does not take all.
 * </ul>
 *
 * <p>An attribute of a material or section that is declared {@code analysis} serves frames alone, and is no column.
 */
public final class Columns {
    private static final String SOURCE = "rigel";
    private static final Map<List<Object>, Symbol> SYMBOLS = new ConcurrentHashMap<>();

    private Columns() {}

    public static List<Column> of(EClass type) {
        List<Column> columns = new ArrayList<>();
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            if (feature.getEContainingClass().getEPackage() == RigelPackage.eINSTANCE) {
                continue;
            }
            if (feature instanceof EReference reference) {
                addShared(reference, columns);
            } else {
                Map<String, String> declared = declared(feature);
                String name = declared.getOrDefault("column", feature.getName());
                columns.add(new Column(name, (EAttribute) feature, null, declared));
            }
        }
        return List.copyOf(columns);
    }

    /** The declared attributes of one of the platform's own classes, such as a node or a load. */
    public static List<Column> ofPart(EClass type) {
        return type.getEAllAttributes().stream()
                .filter(attribute -> attribute.getEAnnotation(SOURCE) != null)
                .map(attribute -> new Column(attribute.getName(), attribute, null, declared(attribute)))
                .toList();
    }

    /** The columns of these classes, as the symbols of formulas. Like columns of one package are one symbol. */
    public static Symbols symbols(EClass... types) {
        return Symbols.of(Stream.of(types)
                .flatMap(type -> of(type).stream())
                .map(Column::symbol)
                .toList());
    }

    /** The details of the {@code rigel} annotation. */
    public static Map<String, String> declared(EModelElement element) {
        EAnnotation annotation = element.getEAnnotation(SOURCE);
        Map<String, String> details = new HashMap<>();
        if (annotation != null) {
            annotation.getDetails().forEach(detail -> details.put(detail.getKey(), detail.getValue()));
        }
        return details;
    }

    /** The key attribute of a material or section goes by the name of the reference. */
    private static void addShared(EReference reference, List<Column> columns) {
        String taken = declared(reference).get("columns");
        for (EAttribute attribute : reference.getEReferenceType().getEAttributes()) {
            Map<String, String> declared = declared(attribute);
            if (declared.containsKey("key")) {
                declared.putAll(declared(reference));
                columns.add(new Column(reference.getName(), attribute, reference, declared));
            } else if (declared.containsKey("group")
                    && (taken == null || List.of(taken.split(" ")).contains(attribute.getName()))) {
                columns.add(new Column(attribute.getName(), attribute, reference, declared));
            }
        }
    }

    static Symbol symbol(
            EStructuralFeature feature, String name, @Nullable String print, EAttribute attribute, Unit unit) {
        Class<?> stored = attribute.getEAttributeType().getInstanceClass();
        Class<?> type = stored == Integer.class ? Double.class : stored;
        String declaration = print == null ? name : name + ":" + print;
        List<Object> key =
                List.of(feature.getEContainingClass().getEPackage(), declaration, unit, type, attribute.isMany());
        return SYMBOLS.computeIfAbsent(key, unused -> {
            if (attribute.isMany()) {
                return new Series<>(declaration, unit, type);
            }
            return type == Double.class ? new Quantity(declaration, unit) : new Word<>(declaration, type);
        });
    }
}
