package org.rigel.exchange.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.rigel.exchange.workbook.Limit;
import org.rigel.model.Container;
import org.rigel.model.Group;
import org.rigel.model.RigelFactory;

/** Names a group as {@code Block A / Floor 1}, where a stroke within a name is doubled, and finds it again. */
final class GroupPaths {
    private static final String BETWEEN = " / ";

    private final Map<String, Container> groups = new HashMap<>();

    GroupPaths(Container root) {
        groups.put("", root);
    }

    /** Empty for the project itself. */
    static String of(EObject container) {
        if (!(container instanceof Group group)) {
            return "";
        }
        String outer = of(group.eContainer());
        String name = Objects.requireNonNullElse(group.getName(), "").strip().replace("/", "//");
        return (outer.isEmpty() ? "" : outer + BETWEEN) + (name.isEmpty() ? "?" : name);
    }

    /** Makes the groups that are not there yet. */
    Container at(String path) {
        Container container = Objects.requireNonNull(groups.get(""));
        String walked = "";
        for (String name : path.isEmpty() ? new String[0] : path.split(BETWEEN, Limit.NESTING.most())) {
            walked += BETWEEN + name;
            Container outer = container;
            container = groups.computeIfAbsent(walked, unused -> {
                Group group = RigelFactory.eINSTANCE.createGroup();
                group.setName(name.replace("//", "/"));
                ElementBuilder.append(outer.getGroups(), group);
                return group;
            });
        }
        return container;
    }
}
