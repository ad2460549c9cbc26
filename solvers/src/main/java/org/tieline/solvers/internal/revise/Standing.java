package org.tieline.solvers.internal.revise;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tieline.internal.Results;
import org.tieline.internal.replan.Changes;
import org.tieline.internal.replan.Edits;
import org.tieline.model.Placement;
import org.tieline.model.Problem;
import org.tieline.model.Result;
import org.tieline.solvers.internal.Observer;

/** The best plan of a replanning so far: by value first, and then by the number of orders that it moves. Thread-safe. */
final class Standing {
    static final long NO_PLAN = Long.MAX_VALUE;

    private final Problem problem;
    private final Map<String, Placement> earlier;
    private final Observer observer;
    private final Comparator<Placement> sequence;
    private List<Placement> rows = List.of();
    private long value = NO_PLAN;
    private int moves;
    private long bound;

    Standing(Problem problem, List<Placement> earlier, Observer observer) {
        this.problem = problem;
        this.earlier = Edits.byOrder(earlier);
        this.observer = observer;
        Map<String, Integer> sites = new HashMap<>();
        problem.facilities().forEach(facility -> sites.put(facility.id(), sites.size()));
        sequence = Comparator.<Placement>comparingInt(row -> sites.getOrDefault(row.facility(), 0))
                .thenComparingLong(Placement::start)
                .thenComparingLong(Placement::end);
    }

    /** Takes a plan of the whole problem if it is better, and tells whether it was. */
    synchronized boolean offer(Collection<Placement> plan, long worth) {
        if (worth > value) {
            return false;
        }
        int count = (int) plan.stream().filter(this::hasMoved).count();
        if (worth == value && count >= moves) {
            return false;
        }
        rows = plan.stream().sorted(sequence).toList();
        value = worth;
        moves = count;
        observer.improved(result());
        return true;
    }

    boolean offer(Result result) {
        return result.status().hasPlan()
                && offer(result.schedule(), result.value().orElseThrow());
    }

    /** Takes the bound of the search over the whole problem, which that may also withdraw. */
    synchronized void bound(long proven) {
        if (proven != bound) {
            bound = proven;
            observer.improved(result());
        }
    }

    /** A bound above a real plan rests on a site's false word, and so counts for nothing. */
    synchronized Result result() {
        return value == NO_PLAN
                ? Results.unknown(problem.objective(), bound)
                : Results.plan(problem.objective(), rows, value, bound > value ? 0 : bound);
    }

    synchronized List<Placement> rows() {
        return rows;
    }

    synchronized long value() {
        return value;
    }

    synchronized int moves() {
        return moves;
    }

    boolean hasMoved(Placement row) {
        Placement old = earlier.get(row.order());
        return old != null && Changes.isMove(old, row);
    }

    boolean isNew(String order) {
        return !earlier.containsKey(order);
    }

    /** The earlier place of an order that is not new. */
    Placement earlier(String order) {
        return Objects.requireNonNull(earlier.get(order), order);
    }
}
