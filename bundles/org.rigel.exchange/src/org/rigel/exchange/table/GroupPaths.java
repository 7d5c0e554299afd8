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
        index(root, "");
    }

    private void index(Container container, String path) {
        for (Group group : container.getGroups()) {
            String own = path + BETWEEN + nameOf(group);
            groups.putIfAbsent(own, group);
            index(group, own);
        }
    }

    private static String nameOf(Group group) {
        String name = Objects.requireNonNullElse(group.getName(), "").strip().replace("/", "//");
        return name.isEmpty() ? "?" : name;
    }

    /** Empty for the project itself. */
    static String of(EObject container) {
        if (!(container instanceof Group group)) {
            return "";
        }
        String outer = of(group.eContainer());
        return (outer.isEmpty() ? "" : outer + BETWEEN) + nameOf(group);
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
