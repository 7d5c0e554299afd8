package org.rigel.analysis.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a dissection into fronts, and gives each block to the first front that needs it. */
final class Planner {
    private record Planned(Front front, int[] border) {}

    private final Graph graph;
    private final List<Front> fronts;
    private final int[] rank;
    private final int[] vertexOfRank;
    private final int[] frontOf;
    private int ranked;

    Planner(Graph graph, List<Front> fronts) {
        this.graph = graph;
        this.fronts = fronts;
        rank = new int[graph.neighbours.length];
        vertexOfRank = new int[rank.length];
        frontOf = new int[rank.length];
        Arrays.fill(rank, -1);
        Arrays.fill(frontOf, Integer.MAX_VALUE);
    }

    /** Gives the roots. */
    List<Front> plan(List<Dissection.Part> trees, List<Block> blocks) {
        List<Front> roots = trees.stream().map(tree -> plan(tree).front()).toList();
        for (Block block : blocks) {
            int front = Math.min(frontOf[block.first()], frontOf[block.second()]);
            if (front < fronts.size()) {
                fronts.get(front).blocks.add(block);
            }
        }
        return roots;
    }

    /** Ranks count down from the root, so the vertex to be eliminated last has the lowest. */
    private Planned plan(Dissection.Part part) {
        int first = ranked;
        for (int vertex : part.separator()) {
            vertexOfRank[ranked] = vertex;
            rank[vertex] = ranked++;
        }
        BitSet touched = new BitSet();
        List<Front> children = new ArrayList<>();
        for (Dissection.Part inner : part.parts()) {
            Planned child = plan(inner);
            children.add(child.front());
            IntStream.of(child.border()).forEach(touched::set);
        }
        for (int vertex : part.separator()) {
            frontOf[vertex] = fronts.size();
            IntStream.of(graph.neighbours[vertex]).forEach(next -> touched.set(rank[next]));
        }
        int[] border = touched.get(0, first).stream().toArray();
        int[] later = IntStream.of(border).map(known -> vertexOfRank[known]).toArray();
        int[] rows = graph.equations(IntStream.concat(IntStream.of(later), IntStream.of(part.separator()))
                .toArray());
        Front front = new Front(rows, IntStream.of(later).map(graph::size).sum(), children);
        fronts.add(front);
        return new Planned(front, border);
    }
}
