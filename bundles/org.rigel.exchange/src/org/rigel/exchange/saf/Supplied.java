package org.rigel.exchange.saf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The inputs that come from outside SAF's own sheets: the user's answers, and what our export kept. */
final class Supplied {
    final List<Question> questions = new ArrayList<>();

    private final Findings findings;
    private final Map<List<Object>, Map<String, String>> values = new HashMap<>();
    private final boolean keptFrame;

    Supplied(SafBook book, Map<Input, String> answers) {
        findings = book.findings;
        String[] kinds = Stream.of(Input.Kind.values()).map(Enum::name).toArray(String[]::new);
        book.each(
                SafSheet.INPUTS,
                row -> put(
                        new Input(
                                Input.Kind.valueOf(row.word("Object", kinds)), row.text("Name"), row.required("Input")),
                        row.required("Value")));
        keptFrame = !of(Input.Kind.FRAME, "").isEmpty();
        answers.forEach(this::put);
    }

    private void put(Input input, String value) {
        if (!value.isBlank()) {
            values.computeIfAbsent(List.of(input.kind(), input.owner()), unused -> new LinkedHashMap<>())
                    .put(input.name(), value.strip());
        }
    }

    /** Whether the workbook is our own export of a frame, with all that its analysis and checks take. */
    boolean isWholeFrame() {
        return keptFrame;
    }

    Map<String, String> of(Input.Kind kind, String owner) {
        return values.getOrDefault(List.of(kind, owner), Map.of());
    }

    void apply(Input.Kind kind, String owner, EObject target) {
        of(kind, owner).forEach((name, text) -> {
            try {
                if (!(target.eClass().getEStructuralFeature(name) instanceof EAttribute attribute)
                        || !isInput(attribute)) {
                    throw new IllegalArgumentException(name);
                }
                target.eSet(
                        attribute,
                        attribute.isMany()
                                ? Stream.of(text.split("\\s+"))
                                        .map(item -> parse(attribute, item))
                                        .toList()
                                : parse(attribute, text));
            } catch (IllegalArgumentException e) {
                findings.fail("input.wrong", owner, name, text);
            }
        });
    }

    private static Object parse(EAttribute attribute, String text) {
        return EcoreUtil.createFromString(attribute.getEAttributeType(), text);
    }

    static boolean isInput(EAttribute attribute) {
        return !attribute.isTransient()
                && !List.of("id", "name", "stored", "generate").contains(attribute.getName());
    }
}
