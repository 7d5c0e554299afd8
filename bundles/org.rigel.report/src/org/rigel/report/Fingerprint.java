package org.rigel.report;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.rigel.calc.Slots;
import org.rigel.calc.text.Language;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.engine.ElementType;
import org.rigel.engine.column.Column;

/** A hash of the inputs that were checked. It is the same for a table and its model, in any language and units. */
final class Fingerprint {
    private static final int BYTES = 8;

    private Fingerprint() {}

    static String of(List<ElementResult> elements) {
        MessageDigest digest = sha256();
        for (ElementResult element : elements) {
            for (Object item : inputs(element)) {
                String text = item.toString();
                digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
            }
        }
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES).replaceAll("(.{4})(?!$)", "$1-");
    }

    private static List<Object> inputs(ElementResult element) {
        ElementInput input = element.input();
        List<Object> items = new ArrayList<>(List.of(input.name(), input.typeId(), input.caseCount()));
        for (int row = 0; row < input.caseCount(); row++) {
            items.add(input.caseName(row));
            Slots values = input.values(row);
            for (Column column : input.type().map(ElementType::columns).orElse(List.of())) {
                if (values.given(column.symbol())) {
                    items.add(column.name() + "="
                            + column.format(column.toStored(values.value(column.symbol())), Language.EN));
                }
            }
        }
        // A cell that cannot be read has no value, but its problem quotes it.
        element.problems().forEach(problem -> items.add(problem.message().in(Language.EN)));
        return items;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
