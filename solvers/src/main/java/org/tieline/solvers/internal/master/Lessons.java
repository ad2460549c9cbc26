package org.tieline.solvers.internal.master;

import java.util.List;
import org.tieline.internal.message.Cut;
import org.tieline.internal.message.Row;

/** Rows and cuts of one site. */
record Lessons(List<Row> rows, List<Cut> cuts) {
    static final Lessons NONE = new Lessons(List.of(), List.of());

    boolean isEmpty() {
        return rows.isEmpty() && cuts.isEmpty();
    }

    /** Whether they rule out this load with this share. */
    boolean exclude(Load load, long share) {
        for (Cut cut : cuts) {
            if (load.breaks(cut, share)) {
                return true;
            }
        }
        for (Row row : rows) {
            if (load.breaks(row, share)) {
                return true;
            }
        }
        return false;
    }
}
