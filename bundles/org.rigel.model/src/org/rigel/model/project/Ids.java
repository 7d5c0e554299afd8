package org.rigel.model.project;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.eclipse.emf.ecore.EAttribute;
import org.rigel.model.Element;
import org.rigel.model.Identified;
import org.rigel.model.Project;

/**
 * Gives ids to the parts of a project. An id comes from what the part holds when it gets one, and never changes. So an
 * import gives the same file each time, and parts added on two branches do not collide in a merge.
 */
public final class Ids {
    private Ids() {}

    /** Gives an id to each part that has none, or that is a copy with the id of an earlier one. */
    public static void complete(Project project) {
        List<Identified> parts = new ArrayList<>(project.getMaterials());
        parts.addAll(project.getSections());
        parts.addAll(project.getLoadings());
        parts.addAll(Projects.elements(project));
        Projects.frames(project).forEach(frame -> parts.addAll(frame.getNodes()));
        Set<String> taken = new HashSet<>();
        List<Identified> lacking = new ArrayList<>();
        for (Identified part : parts) {
            if (part.getId() == null || !taken.add(part.getId())) {
                lacking.add(part);
            }
        }
        Map<String, Integer> namesakes = new HashMap<>();
        for (Identified part : lacking) {
            String content = content(part);
            String id;
            do {
                id = digest(content + namesakes.merge(content, 1, Integer::sum));
            } while (!taken.add(id));
            part.setId(id);
        }
    }

    private static String content(Identified part) {
        StringBuilder content = new StringBuilder(part.eClass().getName()).append(Projects.name(part));
        if (!(part instanceof Element)) {
            for (EAttribute attribute : part.eClass().getEAttributes()) {
                content.append(' ').append(part.eGet(attribute));
            }
        }
        return content.toString();
    }

    private static String digest(String content) {
        return UUID.nameUUIDFromBytes(content.getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 8);
    }
}
