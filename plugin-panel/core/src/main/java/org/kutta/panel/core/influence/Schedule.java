package org.kutta.panel.core.influence;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Gives each strength a row of a small buffer from the first element that uses it until the last. The buffer then stays
 * in cache however many panels there are.
 */
final class Schedule {
    /** The offset of the row that sums the influence of a unit doublet on closed surfaces. */
    static final int[] ENCLOSURE = {0};

    /** For each element, the offsets of the rows of its doublet and source strengths. */
    final int[][] doubletRows;

    final int[][] sourceRows;
    /** For each element, the strengths that no later one uses. */
    final int[][] finished;

    final int[] rowOfStrength;
    private final Deque<Integer> free = new ArrayDeque<>();
    private int rows = 1;

    Schedule(List<Element> elements, int strengths) {
        int[] lastUse = new int[strengths];
        for (int e = 0; e < elements.size(); e++) {
            for (int strength : strengthsOf(elements.get(e))) {
                lastUse[strength] = e;
            }
        }
        rowOfStrength = new int[strengths];
        doubletRows = new int[elements.size()][];
        sourceRows = new int[elements.size()][];
        finished = new int[elements.size()][];
        for (int e = 0; e < elements.size(); e++) {
            doubletRows[e] = assign(elements.get(e).doublet());
            sourceRows[e] = assign(elements.get(e).source());
            finished[e] = release(strengthsOf(elements.get(e)), lastUse, e);
        }
    }

    int rows() {
        return rows;
    }

    private static int[] strengthsOf(Element element) {
        int[] all = Arrays.copyOf(element.doublet(), element.doublet().length + element.source().length);
        System.arraycopy(element.source(), 0, all, element.doublet().length, element.source().length);
        return all;
    }

    private int[] assign(int[] strengths) {
        int[] offsets = new int[strengths.length];
        for (int k = 0; k < strengths.length; k++) {
            if (rowOfStrength[strengths[k]] == 0) {
                rowOfStrength[strengths[k]] = free.isEmpty() ? Lanes.BLOCK * rows++ : free.pop();
            }
            offsets[k] = rowOfStrength[strengths[k]];
        }
        return offsets;
    }

    private int[] release(int[] strengths, int[] lastUse, int element) {
        int count = 0;
        for (int strength : strengths) {
            if (lastUse[strength] == element) {
                lastUse[strength] = -1;
                free.push(rowOfStrength[strength]);
                strengths[count++] = strength;
            }
        }
        return Arrays.copyOf(strengths, count);
    }
}
