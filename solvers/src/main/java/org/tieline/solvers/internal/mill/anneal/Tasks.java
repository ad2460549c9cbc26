package org.tieline.solvers.internal.mill.anneal;

import java.util.Arrays;

/** An unordered list of runs, without the cost of a general collection in the annealer's inner loop. */
final class Tasks {
    private static final Task[] NONE = new Task[0];

    Task[] items = NONE;
    int size;

    void add(Task task) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size + 4);
        }
        items[size++] = task;
    }

    /** Adds a run, or removes one that is there. */
    void set(Task task, boolean present) {
        if (present) {
            add(task);
            return;
        }
        int at = 0;
        while (items[at] != task) {
            at++;
        }
        items[at] = items[--size];
    }
}
