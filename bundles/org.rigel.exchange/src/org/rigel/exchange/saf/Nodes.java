package org.rigel.exchange.saf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.analysis.Vector;
import org.rigel.model.Node;
import org.rigel.model.RigelFactory;

/** The nodes of the workbook, then those that its members need besides. */
final class Nodes {
    final Map<String, Node> byName = new LinkedHashMap<>();
    final List<Node> added = new ArrayList<>();

    private final Set<String> addedNames = new HashSet<>();

    Nodes(SafBook book, Conventions conventions) {
        book.each(SafSheet.NODES, row -> {
            String name = row.newName(byName);
            byName.put(name, node(row, name, conventions.global().toLocal(row.coordinates())));
        });
    }

    Node add(SafRow row, String name, Vector at) {
        Node node = node(row, free(name, own -> byName.containsKey(own) || !addedNames.add(own)), at);
        added.add(node);
        return node;
    }

    /** The name, with primes where it is taken. */
    static String free(String name, Predicate<String> taken) {
        return taken.test(name) ? free(name + "′", taken) : name;
    }

    private static Node node(SafRow row, String name, Vector at) {
        Node node = row.locate(RigelFactory.eINSTANCE.createNode());
        node.setName(name);
        node.setX(at.x() + 0);
        node.setY(at.y() + 0);
        node.setZ(at.z() + 0);
        return node;
    }

    static Vector at(Node node) {
        return new Vector(orZero(node.getX()), orZero(node.getY()), orZero(node.getZ()));
    }

    static double orZero(@Nullable Object value) {
        return value instanceof Double number ? number : 0;
    }
}
