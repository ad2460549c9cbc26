package org.tieline.check;

import java.util.List;
import java.util.Set;
import org.tieline.internal.check.MillAudit;
import org.tieline.internal.mill.MillValidation;
import org.tieline.model.mill.MillProblem;
import org.tieline.model.mill.MillResult;

/** Verifies the result of a mill or a group against its problem. Thread-safe. */
public final class MillChecker {
    private MillChecker() {}

    /**
     * Every rule that the result breaks, each as a sentence; none if it is right. The plan is checked in full and its
     * value is recomputed. The bound is checked only for agreeing with the value and the status.
     *
     * @throws InvalidInputException if the problem is not well-formed
     */
    public static List<String> check(MillProblem problem, MillResult result) {
        MillValidation.validate(problem, Set.of());
        return MillAudit.check(problem, result, Set.of());
    }
}
