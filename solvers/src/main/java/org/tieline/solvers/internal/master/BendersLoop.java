package org.tieline.solvers.internal.master;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.tieline.internal.message.Schedule;

/**
 * Logic-based Benders decomposition: solve the master problem, propose its solutions, learn the cuts, and again.
 *
 * <p>A load on which its site is undecided is parked while other assignments are tried, then proposed again with more
 * effort. A silent site is held to what it had confirmed. Neither is a proof, so only a solve without them is a bound.
 */
final class BendersLoop {
    private static final long FIRST_EFFORT = 10_000;
    private static final int ROUNDS_AROUND_PARKED = 6;
    private static final Duration PAUSE = Duration.ofMillis(20);

    private final Desk desk;
    private final Ledger ledger;
    private final Proposals proposals;
    private final Supplier<IntPredicate> promising;
    private final Consumer<Duration> giveWay;
    private final List<Load> parked = new ArrayList<>();
    private Function<Detours, MasterModel.Outcome> master = this::solveInTime;
    private long mostEffort = Long.MAX_VALUE;
    private int proposalsPerSolve = 1;
    private long effort = Proposals.UNLIMITED_EFFORT;
    private Duration slice = Duration.ofDays(36_500);
    private int solves;
    private int roundsAroundParked;

    private BendersLoop(Desk desk, Proposals proposals, Supplier<IntPredicate> promising, Consumer<Duration> giveWay) {
        this.desk = desk;
        this.ledger = desk.ledger();
        this.proposals = proposals;
        this.promising = promising;
        this.giveWay = giveWay;
    }

    /** The loop as published: one proposal per solve, and everything solved in full. */
    static BendersLoop published(Desk desk) {
        return new BendersLoop(desk, new Proposals(desk, true), () -> column -> true, spell -> {});
    }

    /**
     * The loop with growing budgets, in which every solution on the way to the master's best is proposed.
     *
     * @param promising the columns that may be in a better plan
     * @param giveWay told how long a solve took that did not finish
     */
    static BendersLoop anytime(
            Desk desk, Proposals proposals, Supplier<IntPredicate> promising, Consumer<Duration> giveWay) {
        BendersLoop loop = new BendersLoop(desk, proposals, promising, giveWay);
        loop.proposalsPerSolve = 12;
        loop.effort = FIRST_EFFORT;
        loop.slice = Duration.ofMillis(500);
        return loop;
    }

    /**
     * The loop that never looks at the clock, with one proposal per round.
     *
     * @param master solves the master problem within a budget of work
     * @param mostEffort a load that is undecided with this much effort stays parked
     */
    static BendersLoop counted(
            Desk desk, Proposals proposals, Function<Detours, MasterModel.Outcome> master, long mostEffort) {
        BendersLoop loop = new BendersLoop(desk, proposals, () -> column -> true, spell -> {});
        loop.master = master;
        loop.effort = Math.min(FIRST_EFFORT / 4, mostEffort);
        loop.mostEffort = mostEffort;
        return loop;
    }

    /** Runs until the stop, or until there is nothing left to try. */
    void run() {
        boolean more = true;
        while (more && !desk.stop().reached()) {
            more = round();
        }
    }

    /** Solves and proposes once, and tells whether there is anything left to try. */
    boolean round() {
        long began = System.nanoTime();
        Detours detours = new Detours(List.copyOf(parked), heldSites());
        MasterModel.Outcome outcome = solve(detours);
        Duration spell = Duration.ofNanos(System.nanoTime() - began);
        if (!outcome.assignments().isEmpty()) {
            propose(outcome.assignments());
        } else if (outcome.finished() && parked.isEmpty()) {
            return awaitSilentSites(detours.held().keySet());
        }
        if (effort >= mostEffort) {
            return !outcome.assignments().isEmpty() || !outcome.finished();
        }
        if (!parked.isEmpty() && (outcome.assignments().isEmpty() || ++roundsAroundParked > ROUNDS_AROUND_PARKED)) {
            unpark();
        }
        if (!outcome.finished()) {

            giveWay.accept(spell);
        }
        return true;
    }

    private MasterModel.Outcome solve(Detours detours) {
        MasterModel.Outcome outcome = master.apply(detours);
        if (detours.isEmpty()) {
            ledger.raise(outcome.bound());
        }
        return outcome;
    }

    private MasterModel.Outcome solveInTime(Detours detours) {
        IntPredicate columns = detours.held().isEmpty() ? promising.get() : column -> true;
        MasterModel.Outcome outcome = desk.run().cores().use(() -> new MasterModel(
                        desk.catalog(), ledger, detours, columns)
                .solve(desk.run().seed() + solves++, desk.stop().child(slice)));
        if (!outcome.finished()) {
            slice = slice.plus(slice.dividedBy(2));
        }
        return outcome;
    }

    private void propose(List<Assignment> assignments) {
        parked.addAll(proposals.put(assignments.get(0), effort));
        for (Assignment other : assignments.subList(1, Math.min(proposalsPerSolve, assignments.size()))) {
            if (other.value() < ledger.value() && !desk.stop().reached()) {
                proposals.put(other, FIRST_EFFORT / 4);
            }
        }
    }

    private void unpark() {
        parked.clear();
        roundsAroundParked = 0;
        effort = Math.min(mostEffort, proposals.raise(effort));
    }

    private Map<Integer, List<Schedule>> heldSites() {
        Map<Integer, List<Schedule>> held = new TreeMap<>();
        desk.switchboard().silent().forEach(site -> held.put(site, ledger.confirmed(site)));
        return held;
    }

    /** With nothing better to be had from the sites at hand, waits for a silent one, and tells whether it came back. */
    private boolean awaitSilentSites(Set<Integer> silent) {
        if (!silent.isEmpty()) {
            solve(Detours.NONE);
        }
        while (!desk.stop().reached()) {
            boolean hope = silent.stream().anyMatch(desk.switchboard()::mayReturn);
            if (silent.stream().anyMatch(desk.switchboard()::isPresent)) {
                return true;
            } else if (!hope) {
                break;
            }
            desk.pause(PAUSE);
        }
        return false;
    }
}
