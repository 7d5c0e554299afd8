package org.rigel.analysis.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Which vertices share a block. A vertex with no equations has no neighbours. */
final class Graph {
    final int[][] neighbours;
    private final int[] firstEquation;

    Graph(int[] firstEquation, List<Block> blocks) {
        this.firstEquation = firstEquation;
        int[] degrees = new int[firstEquation.length - 1];
        List<Block> edges = blocks.stream()
                .filter(block -> block.first() != block.second() && size(block.first()) > 0 && size(block.second()) > 0)
                .toList();
        for (Block edge : edges) {
            degrees[edge.first()]++;
            degrees[edge.second()]++;
        }
        neighbours = new int[degrees.length][];
        Arrays.setAll(neighbours, vertex -> new int[degrees[vertex]]);
        for (Block edge : edges) {
            neighbours[edge.first()][--degrees[edge.first()]] = edge.second();
            neighbours[edge.second()][--degrees[edge.second()]] = edge.first();
        }
    }

    int size(int vertex) {
        return firstEquation[vertex + 1] - firstEquation[vertex];
    }

    int[] vertices() {
        return IntStream.range(0, neighbours.length)
                .filter(vertex -> size(vertex) > 0)
                .toArray();
    }

    /** The equations of these vertices, in their order. */
    int[] equations(int[] vertices) {
        int[] equations = new int[IntStream.of(vertices).map(this::size).sum()];
        int next = 0;
        for (int vertex : vertices) {
            for (int equation = firstEquation[vertex]; equation < firstEquation[vertex + 1]; equation++) {
                equations[next++] = equation;
            }
        }
        return equations;
    }
}
