package org.tieline.solvers.internal.line;

import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tieline.model.Objective;
import org.tieline.plugin.Effort;
import org.tieline.plugin.Job;
import org.tieline.plugin.Minimiser;
import org.tieline.plugin.Outcome;

/** Schedules one line. Thread-safe. */
final class LineScheduler implements Minimiser {
    private static final long MOST_BYTES_KEPT =
            Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 32);

    private final Layout layout;
    private final Layout eased;
    private final boolean monotone;
    /** The searches that are not over, the latest last. */
    private final Map<List<Job>, LineSearch> unfinished = new LinkedHashMap<>();

    private long kept;

    LineScheduler(Layout layout, List<Job> jobs) {
        this.layout = layout;
        eased = layout.eased(jobs);
        monotone = layout.isSameAs(eased);
    }

    @Override
    public boolean isMonotone() {
        return monotone;
    }

    @Override
    public boolean isThreadSafe() {
        return true;
    }

    @Override
    public Outcome schedule(List<Job> jobs, Effort effort) {
        Standing.Known standing = search(jobs, Course.NEVER, Course.NEVER, effort);
        return standing.bound() == Course.NEVER ? Outcome.impossible() : found(standing);
    }

    @Override
    public Outcome minimise(List<Job> jobs, long enough, long limit, Effort effort) {
        if (layout.objective() == Objective.LATE) {
            return schedule(jobs, effort);
        }
        Standing.Known standing = search(jobs, enough, limit, effort);
        return found(standing).withBound(standing.bound());
    }

    private static Outcome found(Standing.Known standing) {
        return standing.best().map(best -> Outcome.scheduled(best.bookings())).orElse(Outcome.undecided());
    }

    private Standing.Known search(List<Job> jobs, long enough, long limit, Effort effort) {
        Meter meter = new Meter(effort);
        LineSearch search = take(jobs);
        if (search == null) {
            search = new LineSearch(new Course(layout, jobs), effort.seed());
            meter.tick(5_000 + 1_000L * jobs.size());
        }
        Standing.Known standing = search.advance(enough, limit, meter);
        if (standing.bound() < standing.best().map(Timetable::value).orElse(Course.NEVER) || !meter.isGoing()) {
            keep(jobs, search);
        }
        return standing;
    }

    private synchronized @Nullable LineSearch take(List<Job> jobs) {
        LineSearch search = unfinished.remove(jobs);
        kept -= search == null ? 0 : search.size();
        return search;
    }

    /** Drops the oldest searches, but spares the largest, which has had the most work. */
    private synchronized void keep(List<Job> jobs, LineSearch search) {
        take(jobs);
        unfinished.put(List.copyOf(jobs), search);
        kept += search.size();
        if (kept > MOST_BYTES_KEPT) {
            LineSearch largest = Collections.max(unfinished.values(), Comparator.comparingLong(LineSearch::size));
            for (Iterator<LineSearch> oldest = unfinished.values().iterator();
                    kept - largest.size() > MOST_BYTES_KEPT / 2; ) {
                LineSearch next = oldest.next();
                if (!next.equals(largest)) {
                    kept -= next.size();
                    oldest.remove();
                }
            }
        }
    }
}
