package org.rigel.ui.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rigel.calc.text.Spelling;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.Wordings;

/** A text of the model that is no column, or one of some words. */
public record AttributeInput(EObject owner, EAttribute attribute, List<Option> options) implements Editable {
    @Override
    public boolean isWords() {
        return true;
    }

    @Override
    public String text() {
        return owner.eIsSet(attribute) ? String.valueOf(owner.eGet(attribute)) : "";
    }

    @Override
    public void write(String text) {
        String value = options.isEmpty() || text.isBlank() ? text.strip() : option(text);
        if (value.isEmpty()) {
            owner.eUnset(attribute);
        } else {
            owner.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), value));
        }
    }

    private String option(String text) {
        return options.stream()
                .filter(option -> Stream.of(option.text(), option.label())
                        .map(Spelling::folded)
                        .anyMatch(Spelling.folded(text)::equals))
                .findFirst()
                .map(Option::text)
                .orElseThrow(() -> new Refusal(Wordings.say(
                        "field.no-option",
                        text,
                        options.stream().map(Option::label).toList())));
    }
}
