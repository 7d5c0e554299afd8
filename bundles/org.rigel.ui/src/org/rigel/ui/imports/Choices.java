package org.rigel.ui.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rigel.exchange.grid.Mapping;
import org.rigel.exchange.saf.Input;

/** What the user has said in the wizard. The UI thread changes it, and other threads get a copy. */
final class Choices {
    Mapping mapping = Mapping.NONE;
    final List<Member> members = new ArrayList<>();
    final Map<Input, String> answers = new LinkedHashMap<>();

    /** Whether a SAF workbook is analysed in spite of the forces that it stores. */
    boolean analyses;

    boolean takesSettings;

    Choices copy() {
        Choices copy = new Choices();
        copy.mapping = mapping;
        members.forEach(member -> copy.members.add(new Member(member.cells)));
        copy.answers.putAll(answers);
        copy.analyses = analyses;
        copy.takesSettings = takesSettings;
        return copy;
    }

    String rule(Mapping.Kind kind, String from) {
        return mapping.to(kind, from).orElse("");
    }

    /** An empty text removes the rule. */
    void setRule(Mapping.Kind kind, String from, String to) {
        mapping = to.isBlank() ? mapping.without(kind, from) : mapping.with(kind, from, to.strip());
    }

    List<Mapping.Rule> rules(Mapping.Kind kind) {
        return mapping.rules().stream().filter(rule -> rule.kind() == kind).toList();
    }
}
