package org.tieline.solvers.internal.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tieline.model.Objective;
import org.tieline.plugin.Bidder;
import org.tieline.plugin.Booking;
import org.tieline.plugin.Effort;
import org.tieline.plugin.Job;
import org.tieline.plugin.Limit;
import org.tieline.plugin.LoadLimit;
import org.tieline.plugin.Lot;
import org.tieline.plugin.Minimiser;
import org.tieline.plugin.Outcome;

/** Schedules one line. Thread-safe. */
final class LineScheduler implements Minimiser, Bidder {
    private final Layout layout;
    private final Layout eased;
    private final boolean monotone;
    private final int jobCount;
    private final WorkLimits workLimits;
    private final PriceLimits priceLimits;
    private final Unfinished unfinished = new Unfinished();

    LineScheduler(Layout layout, List<Job> jobs) {
        this.layout = layout;
        eased = layout.eased(jobs);
        monotone = layout.isSameAs(eased);
        jobCount = jobs.size();
        workLimits = new WorkLimits(layout, jobs);
        priceLimits = new PriceLimits(layout, jobs);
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
        LineSearch search = unfinished.take(jobs).orElseGet(() -> new LineSearch(new Course(layout, jobs), meter));
        Standing.Known known = search.advance(enough, limit, meter, Long.MAX_VALUE);
        if (known.bound() < known.best().map(Timetable::value).orElse(Course.NEVER) || !meter.isGoing()) {
            unfinished.keep(jobs, search);
        }
        return known;
    }

    @Override
    public List<Booking> pick(List<Lot> lots, List<Booking> current, long cap, Effort effort) {
        return new Picking(layout, lots, cap, new Meter(effort)).pick(current);
    }

    @Override
    public List<LoadLimit> relaxation() {
        return workLimits.first();
    }

    @Override
    public List<LoadLimit> separate(Map<Job, Double> load, double share, long ceiling, Effort effort) {
        List<LoadLimit> limits = new ArrayList<>(workLimits.brokenBy(load, share, ceiling));
        // The search bounds the whole book better than any limit that must hold for its parts too.
        if (load.size() < jobCount) {
            priceLimits.brokenBy(load, share, ceiling, new Meter(effort)).ifPresent(limits::add);
        }
        return limits;
    }

    @Override
    public List<Limit> cuts(List<Job> jobs, long share, Effort effort) {
        return monotone
                ? List.of()
                : List.copyOf(new Clashes(eased, new Meter(effort))
                        .among(jobs, share).stream().toList());
    }
}
