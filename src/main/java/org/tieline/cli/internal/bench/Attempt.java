package org.tieline.cli.internal.bench;

import org.tieline.model.Result;
import org.tieline.model.mill.MillResult;

/** What came of running one method on one instance. */
sealed interface Attempt {
    record Finished(Result result) implements Attempt {}

    record Milled(MillResult result) implements Attempt {}

    record Aborted(Ending ending, String reason) implements Attempt {}
}
