package org.tieline.solvers.internal.revise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.tieline.internal.Limits;
import org.tieline.internal.Results;
import org.tieline.internal.Validation;
import org.tieline.internal.check.Mending;
import org.tieline.internal.replan.Edits;
import org.tieline.internal.replan.Freeze;
import org.tieline.model.DateChange;
import org.tieline.model.Facility;
import org.tieline.model.InvalidInputException;
import org.tieline.model.Objective;
import org.tieline.model.Option;
import org.tieline.model.Order;
import org.tieline.model.Pin;
import org.tieline.model.Placement;
import org.tieline.model.Problem;
import org.tieline.model.Reason;
import org.tieline.model.Result;
import org.tieline.model.Status;
import org.tieline.solvers.internal.Stop;

/**
 * Finds the least postponement that mends an infeasible problem. That is a problem of tardiness, in which each order is
 * due at the date that it must meet, and weighs 1. Where no postponement helps, pinned starts are let go one by one, and
 * started orders start again last of all.
 */
final class Remedies {
    private final Problem given;
    private final Freeze freeze;
    private final Trials trials;
    private final Map<String, Order> asGiven = new HashMap<>();
    private final Set<String> loosened = new HashSet<>();

    Remedies(Problem given, Freeze freeze, Trials trials) {
        this.given = given;
        this.freeze = freeze;
        this.trials = trials;
        given.orders().forEach(order -> asGiven.put(order.id(), order));
    }

    /**
     * The reason for a conflict, with a remedy if one is found before the stop.
     *
     * @param seconds how long to look for a smaller remedy than the first
     */
    Reason find(List<String> conflict, List<Placement> start, double seconds, Stop stop) {
        List<String> sites = sites(conflict);
        Result eased = ease(start, seconds, stop);
        while (eased.status() == Status.INFEASIBLE && !stop.reached() && loosenOneOf(eased.conflict())) {
            eased = ease(start, seconds, stop);
        }
        List<DateChange> changes = changes(eased.schedule());
        if (changes.isEmpty() || !mends(changes, eased.schedule(), stop)) {
            return new Reason(sites, List.of(), false, List.of());
        }
        // Other kinds' rules may read the due dates, so there a change of dates can help in ways not looked at here.
        boolean shops = trials.remote().isEmpty() && given.facilities().stream().allMatch(Facility::isShop);
        return new Reason(
                sites, changes, shops && loosened.isEmpty() && eased.status() == Status.OPTIMAL, eased.schedule());
    }

    private List<String> sites(List<String> conflict) {
        Set<String> ids = Set.copyOf(conflict);
        Set<String> usable = new HashSet<>();
        for (Order order : freeze.book().orders()) {
            if (ids.contains(order.id())) {
                order.pin()
                        .facility()
                        .map(Stream::of)
                        .orElseGet(() ->
                                Stream.concat(order.options().stream().map(Option::facility), trials.remote().stream()))
                        .forEach(usable::add);
            }
        }
        return given.facilities().stream()
                .map(Facility::id)
                .filter(usable::contains)
                .toList();
    }

    private Result ease(List<Placement> start, double seconds, Stop stop) {
        Problem eased = Edits.each(freeze.book(), this::eased).withObjective(Objective.TARDINESS);
        try {
            Validation.validate(eased, trials.remote());
        } catch (InvalidInputException outOfRange) {
            return Results.unknown(Objective.TARDINESS, 0);
        }
        Stop own = stop.child();
        Alarm alarm = new Alarm(own, seconds);
        return trials.until(
                eased,
                start,
                result -> {
                    if (result.status().hasPlan()) {
                        alarm.arm();
                    }
                    return false;
                },
                own);
    }

    private Order eased(Order order) {
        long limit = order.deadline().orElse(Long.MAX_VALUE);
        limit = given.objective().allowsLateness()
                ? limit
                : Math.min(limit, order.due().orElse(limit));
        long release = order.release();
        Pin pin = order.pin();
        if (loosened.contains(order.id())) {
            long pinned = pin.start().orElseThrow();
            release = Math.max(Math.max(release, freeze.now()), restarts(order) ? pinned + 1 : pinned);
            pin = new Pin(asGiven(order.id()).pin().facility(), OptionalLong.empty());
            long shortest =
                    order.options().stream().mapToLong(Option::duration).min().orElse(0);
            limit = Math.min(limit, release + shortest);
        }
        // A line may run a family in the order of its due dates, so a date that binds nothing stays, at no weight.
        boolean binds = limit <= Limits.MAX_NUMBER;
        return new Order(
                order.id(),
                release,
                binds ? OptionalLong.of(limit) : order.due(),
                OptionalLong.empty(),
                binds ? 1 : 0,
                order.family(),
                0,
                order.after(),
                pin,
                order.options());
    }

    /** Whether the order's start is fixed by the earlier plan rather than by the problem. */
    private boolean restarts(Order order) {
        return asGiven(order.id()).pin().start().isEmpty();
    }

    private boolean loosenOneOf(List<String> conflict) {
        Set<String> ids = Set.copyOf(conflict);
        Optional<Order> last = freeze.book().orders().stream()
                .filter(order -> ids.contains(order.id()) && !loosened.contains(order.id()))
                .filter(order -> order.pin().start().isPresent())
                .max(Comparator.comparingLong(order -> order.pin().start().orElseThrow()));
        last.ifPresent(order -> loosened.add(order.id()));
        return last.isPresent();
    }

    private List<DateChange> changes(List<Placement> schedule) {
        Map<String, Placement> rows = Edits.byOrder(schedule);
        List<DateChange> changes = new ArrayList<>();
        for (Order frozen : freeze.book().orders()) {
            Order order = asGiven(frozen.id());
            Placement row = rows.get(order.id());
            if (row == null) {
                continue;
            }
            if (loosened.contains(order.id()) && restarts(order)) {
                changes.add(new DateChange(
                        order.id(),
                        DateChange.Field.RELEASE,
                        order.release(),
                        eased(frozen).release()));
            } else if (order.pin().start().orElse(row.start()) != row.start()) {
                changes.add(new DateChange(
                        order.id(), DateChange.Field.PIN, order.pin().start().getAsLong(), row.start()));
            }
            if (!given.objective().allowsLateness() && order.due().orElse(row.end()) < row.end()) {
                changes.add(new DateChange(
                        order.id(), DateChange.Field.DUE, order.due().getAsLong(), row.end()));
            }
            if (order.deadline().orElse(row.end()) < row.end()) {
                changes.add(new DateChange(
                        order.id(), DateChange.Field.DEADLINE, order.deadline().getAsLong(), row.end()));
            }
        }
        return changes;
    }

    /** Whether the schedule is a plan of the changed problem, by the checker and by the word of remote sites. */
    private boolean mends(List<DateChange> changes, List<Placement> schedule, Stop stop) {
        Problem mended = Mending.apply(given, changes);
        return changes.stream().allMatch(change -> change.to() <= Limits.MAX_NUMBER)
                && trials.audit(mended, schedule).broken().isEmpty()
                && (trials.remote().isEmpty()
                        || trials.confirm(mended, schedule, stop).status().hasPlan());
    }

    private Order asGiven(String id) {
        return Objects.requireNonNull(asGiven.get(id), id);
    }
}
