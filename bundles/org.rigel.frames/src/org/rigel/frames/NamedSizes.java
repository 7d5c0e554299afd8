package org.rigel.frames;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.engine.ElementInput;
import org.rigel.engine.Library;
import org.rigel.engine.column.Column;
import org.rigel.model.Element;
import org.rigel.model.Project;
import org.rigel.model.RigelPackage;
import org.rigel.model.Section;
import org.rigel.model.UnreadCell;
import org.rigel.model.project.Projects;

/** Writes the sizes of a design into named sections, so that their members stay one size group under its name. */
public final class NamedSizes {
    private NamedSizes() {}

    /**
     * Changes each named section for which all its users are members that chose alike.
     *
     * @return the members that have their size now; a {@link Library} gives the others theirs
     */
    public static Set<Element> apply(Project project, Map<Element, ElementInput> designed) {
        Map<Section, List<EObject>> users = new LinkedHashMap<>();
        Set<String> heldAsText = new HashSet<>();
        project.eAllContents().forEachRemaining(user -> {
            if (user instanceof UnreadCell cell) {
                heldAsText.add(cell.getText());
            }
            for (EObject used : user.eCrossReferences()) {
                if (used instanceof Section section && !Projects.name(section).isEmpty()) {
                    users.computeIfAbsent(section, unused -> new ArrayList<>()).add(user);
                }
            }
        });
        Set<Element> done = new HashSet<>();
        users.forEach((section, own) -> {
            Set<Map<Column, Object>> choices = own.stream()
                    .map(user -> user instanceof Element member && member.getPlacement() != null
                            ? chosen(designed.get(member))
                            : Map.<Column, Object>of())
                    .collect(Collectors.toSet());
            Map<Column, Object> choice = choices.iterator().next();
            if (choices.size() == 1 && !choice.isEmpty() && !heldAsText.contains(section.getId())) {
                choice.forEach((column, stored) -> set(section, column, stored));
                own.forEach(user -> done.add((Element) user));
            }
        });
        return done;
    }

    /** Nothing, unless all that was chosen belongs to the section. */
    private static Map<Column, Object> chosen(@Nullable ElementInput input) {
        Map<Column, Object> stored = new HashMap<>();
        if (input != null) {
            input.choice()
                    .values()
                    .forEach((symbol, value) -> input.type()
                            .flatMap(type -> type.column(symbol))
                            .ifPresent(column -> stored.put(column, column.toStored(value))));
        }
        boolean ofSection = stored.keySet().stream()
                .allMatch(column -> column.attribute().getEContainingClass() == RigelPackage.Literals.SECTION);
        return ofSection ? stored : Map.of();
    }

    /** The design has analysed the profile itself, so what was stated for the analysis goes. */
    private static void set(Section section, Column column, Object stored) {
        Library.dropStatedStiffness(section);
        section.eSet(column.attribute(), stored);
    }
}
