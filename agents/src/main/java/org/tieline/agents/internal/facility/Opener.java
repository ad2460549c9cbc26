package org.tieline.agents.internal.facility;

import org.tieline.model.Problem;
import org.tieline.solvers.internal.Site;

/** Makes the solver for one facility and book. */
public interface Opener {
    Site open(Problem local, String method, long seed);
}
