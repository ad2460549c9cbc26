package org.tieline.cli.internal.sheet;

import org.tieline.internal.Text;
import org.tieline.model.InvalidInputException;

/** What one workbook, folder or file may still hold. A workbook's bytes count unpacked. */
final class Allowance {
    static final int MAX_BYTES = 512 << 20;
    static final int MAX_CELLS = 30_000_000;

    private final String place;
    private long bytes = MAX_BYTES;
    private long cells = MAX_CELLS;

    Allowance(String place) {
        this.place = place;
    }

    void spendBytes(long count) {
        bytes -= count;
        if (bytes < 0) {
            throw refusal((MAX_BYTES >> 20) + " MiB when unpacked");
        }
    }

    void spendCells(int count) {
        cells -= count;
        if (cells < 0) {
            throw refusal(Text.grouped(MAX_CELLS) + " cells");
        }
    }

    private InvalidInputException refusal(String limit) {
        return new InvalidInputException(
                place + ": it holds more than " + limit + "; remove what the plan does not need, or give it as JSON");
    }
}
