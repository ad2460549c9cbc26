package org.tieline.testing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.model.Changeover;
import org.tieline.model.Downtime;
import org.tieline.model.Facility;
import org.tieline.model.Line;
import org.tieline.model.Option;
import org.tieline.model.Order;
import org.tieline.model.Problem;
import org.tieline.model.Setup;

/** A line's least value for every set of orders, by trying each order at each tick of the clock. */
final class LineEnumeration {
    private final Problem problem;
    private final Facility facility;
    private final Line line;
    private final List<Order> orders;

    /** The orders begun, the last one that takes time or -1, and when that ends. */
    private record State(int begun, int last, long free) {}

    private LineEnumeration(Problem problem, Facility facility) {
        this.problem = problem;
        this.facility = facility;
        line = Line.of(facility);
        orders = problem.orders();
    }

    /** By set of orders, as bits; {@link Long#MAX_VALUE} if it cannot be made. */
    static long[] optima(Problem problem, Facility line) {
        return new LineEnumeration(problem, line).run();
    }

    private long[] run() {
        long longest = Stream.concat(
                        line.defaultSetup().stream(),
                        line.changeovers().stream().map(Changeover::setup))
                .mapToLong(Setup::time)
                .max()
                .orElse(0);
        long horizon =
                facility.downtime().stream().mapToLong(Downtime::to).max().orElse(0);
        long work = 0;
        for (Order order : orders) {
            horizon = Math.max(
                    horizon, Math.max(order.release(), order.pin().start().orElse(0)));
            horizon = Math.max(horizon, order.due().orElse(0));
            work += longest
                    + order.optionAt(facility.id()).map(Option::duration).orElse(0L);
        }
        Map<State, Long> states = Map.of(new State(0, -1, 0), 0L);
        for (long time = 0; time <= horizon + work; time++) {
            Map<State, Long> now = new HashMap<>();
            for (Map.Entry<State, Long> entry : states.entrySet()) {
                State old = entry.getKey();
                // Idle time beyond the longest setup makes no difference.
                State state = new State(old.begun(), old.last(), Math.max(old.free(), time - longest));
                reach(now, state, entry.getValue(), time);
            }
            states = now;
        }
        long[] best = new long[1 << orders.size()];
        Arrays.fill(best, Long.MAX_VALUE);
        states.forEach((state, value) -> best[state.begun()] = Math.min(best[state.begun()], value));
        return best;
    }

    private void reach(Map<State, Long> now, State state, long value, long time) {
        if (now.getOrDefault(state, Long.MAX_VALUE) <= value) {
            return;
        }
        now.put(state, value);
        for (int k = 0; k < orders.size(); k++) {
            Order order = orders.get(k);
            Option option = order.optionAt(facility.id()).orElse(null);
            if (option == null || (state.begun() >> k & 1) == 1 || !mayStart(state, order, option, time)) {
                continue;
            }
            long end = time + option.duration();
            long lateness = end - order.due().orElse(end);
            long setupCost = end > time ? setup(state, order).cost() : 0;
            long total =
                    switch (problem.objective()) {
                        case COST -> value + option.cost() + setupCost - order.earlinessCost() * lateness;
                        case MAKESPAN -> Math.max(value, end);
                        case TARDINESS -> value + order.weight() * Math.max(0, lateness);
                        case LATE -> value + (lateness > 0 ? order.weight() : 0);
                    };
            int begun = state.begun() | 1 << k;
            reach(
                    now,
                    end > time ? new State(begun, k, end) : new State(begun, state.last(), state.free()),
                    total,
                    time);
        }
    }

    private Setup setup(State state, Order order) {
        return line.setup(
                state.last() < 0 ? Optional.empty() : orders.get(state.last()).family(), order.family());
    }

    private boolean mayStart(State state, Order order, Option option, long time) {
        long end = time + option.duration();
        if (time < order.release()
                || time != order.pin().start().orElse(time)
                || end > order.deadline().orElse(end)
                || (end > order.due().orElse(end) && !problem.objective().allowsLateness())) {
            return false;
        }
        for (int k = 0; k < orders.size(); k++) {
            Order other = orders.get(k);
            boolean begun = (state.begun() >> k & 1) == 1;
            if (order.after().contains(other.id()) && (!begun || (k == state.last() && state.free() > time))) {
                return false;
            }
            if (begun
                    && line.dueOrderWithinFamily()
                    && end > time
                    && other.optionAt(facility.id()).orElseThrow().duration() > 0
                    && other.family().equals(order.family())
                    && other.due().orElse(Long.MAX_VALUE) > order.due().orElse(Long.MAX_VALUE)) {
                return false;
            }
        }
        long begins = time - setup(state, order).time();
        return end == time
                || (begins >= state.free()
                        && facility.downtime().stream().allMatch(down -> end <= down.from() || down.to() <= begins));
    }
}
