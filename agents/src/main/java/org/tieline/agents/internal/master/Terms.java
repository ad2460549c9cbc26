package org.tieline.agents.internal.master;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.tieline.internal.message.CallForQuotes;
import org.tieline.internal.message.Offer;
import org.tieline.internal.message.Proposal;
import org.tieline.internal.message.Request;
import org.tieline.internal.message.Survey;
import org.tieline.solvers.internal.Stop;

/**
 * What all lines of one run go by.
 *
 * @param grace how long a remote site may be away or overdue
 */
public record Terms(Duration grace, Stop stop, Consumer<String> notices) {
    /** How many times its stated effort a request may take, on a slow or busy machine. */
    private static final int SLOWDOWN = 20;

    private static final long MOST_EFFORT = TimeUnit.DAYS.toMicros(1);

    /** The work that a request asks for, in microseconds. */
    static long effort(Request request) {
        long steps = request instanceof Proposal proposal
                ? proposal.effort()
                : request instanceof Offer offer
                        ? offer.effort()
                        : request instanceof Survey survey ? survey.effort() : 0;
        return Math.min(steps, MOST_EFFORT);
    }

    /** When a remote site's reply is overdue, given the effort of all its open requests. */
    Stop deadline(Request request, long openEffort) {
        Duration work = request instanceof CallForQuotes
                ? Duration.ofMillis((long) (stop.secondsLeft() * 100))
                : Duration.ofMillis(SLOWDOWN * (openEffort / 1000));
        return Stop.after(grace.plus(work));
    }
}
