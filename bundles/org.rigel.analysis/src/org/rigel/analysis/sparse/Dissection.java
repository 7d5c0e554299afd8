package org.rigel.analysis.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Nested dissection. A separator is one level of a breadth-first search. In a grid of frames such a level lies across
 * the diagonal, and is smaller than a storey.
 */
final class Dissection {
    private static final int LEAF = 3;
    private static final int ROOTS = 6;

    /** A separator, with the parts that it leaves. */
    record Part(int[] separator, List<Part> parts) {}

    private record Cut(int[] separator, double cost) {}

    private final int[][] neighbours;
    private final boolean[] removed;
    private final int[] visit;
    private final int[] level;
    private final int[] queue;
    private int searches;

    private Dissection(Graph graph) {
        neighbours = graph.neighbours;
        removed = new boolean[neighbours.length];
        visit = new int[neighbours.length];
        level = new int[neighbours.length];
        queue = new int[neighbours.length];
    }

    /** One tree for each connected part of the graph. */
    static List<Part> of(Graph graph) {
        return new Dissection(graph).partsOf(graph.vertices());
    }

    private List<Part> partsOf(int[] vertices) {
        List<Part> parts = new ArrayList<>();
        for (int vertex : vertices) {
            // Dissecting a part removes all its vertices.
            if (!removed[vertex]) {
                parts.add(dissect(Arrays.copyOf(queue, search(vertex))));
            }
        }
        return parts;
    }

    private Part dissect(int[] connected) {
        int[] separator = connected.length <= LEAF ? connected : bestCut(connected);
        for (int vertex : separator) {
            removed[vertex] = true;
        }
        return new Part(separator, partsOf(connected));
    }

    /** Each root is the vertex farthest from all the earlier ones. */
    private int[] bestCut(int[] connected) {
        int[] distances = new int[connected.length];
        Arrays.fill(distances, Integer.MAX_VALUE);
        Cut best = new Cut(connected, Double.POSITIVE_INFINITY);
        int root = connected.length - 1;
        for (int attempt = 0; attempt < ROOTS && distances[root] > 0; attempt++) {
            best = betterLevel(search(connected[root]), best);
            for (int i = 0; i < connected.length; i++) {
                distances[i] = Math.min(distances[i], level[connected[i]]);
            }
            for (int i = 0; i < connected.length; i++) {
                root = distances[i] > distances[root] ? i : root;
            }
        }
        return best.separator();
    }

    private Cut betterLevel(int count, Cut known) {
        Cut best = known;
        int[] separator = new int[count];
        int end = 0;
        while (end < count) {
            int depth = level[queue[end]];
            int size = 0;
            for (; end < count && level[queue[end]] == depth; end++) {
                if (leadsOn(queue[end])) {
                    separator[size++] = queue[end];
                }
            }
            double cost = size / ((double) (end - size) * (count - end));
            if (cost < best.cost()) {
                best = new Cut(Arrays.copyOf(separator, size), cost);
            }
        }
        return best;
    }

    private boolean leadsOn(int vertex) {
        for (int next : neighbours[vertex]) {
            if (!removed[next] && level[next] > level[vertex]) {
                return true;
            }
        }
        return false;
    }

    /** Fills the queue with all that the root reaches, level by level, and gives their count. */
    private int search(int root) {
        visit[root] = ++searches;
        level[root] = 0;
        queue[0] = root;
        int count = 1;
        for (int head = 0; head < count; head++) {
            int vertex = queue[head];
            for (int next : neighbours[vertex]) {
                if (!removed[next] && visit[next] != searches) {
                    visit[next] = searches;
                    level[next] = level[vertex] + 1;
                    queue[count++] = next;
                }
            }
        }
        return count;
    }
}
