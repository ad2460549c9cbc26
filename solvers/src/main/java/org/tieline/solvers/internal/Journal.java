package org.tieline.solvers.internal;

import java.util.List;

/** Keeps what the master learns, so that another process can resume. */
public interface Journal {
    /** Keeps nothing. */
    Journal NONE = new Journal() {
        @Override
        public List<JournalEntry> recovered() {
            return List.of();
        }

        @Override
        public void append(JournalEntry entry) {}
    };

    /** The entries of earlier runs on the same problem, oldest first. */
    List<JournalEntry> recovered();

    /** Called from solver threads, one call at a time. */
    void append(JournalEntry entry);
}
