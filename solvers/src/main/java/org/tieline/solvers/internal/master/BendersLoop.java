package org.tieline.solvers.internal.master;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tieline.internal.message.Schedule;
import org.tieline.solvers.internal.Knob;

/**
 * Logic-based Benders decomposition: solve the master problem, propose its solutions, learn the cuts, and again.
 *
 * <p>A load on which its site is undecided is parked while other assignments are tried, then proposed again with more
 * effort. A silent site is held to what it had confirmed. Neither is a proof, so only a solve without them is a bound.
 */
final class BendersLoop {
    private static final long FIRST_EFFORT = (long) Knob.get("effort", 10_000);
    private static final long UNLIMITED_EFFORT = 1L << 50;
    private static final int ROUNDS_AROUND_PARKED = 6;
    private static final int MOST_PROPOSALS_PER_SOLVE = 12;
    private static final Duration FIRST_SLICE = Duration.ofMillis((long) Knob.get("slice", 500));
    private static final Duration PAUSE = Duration.ofMillis(20);

    private final Desk desk;
    private final Ledger ledger;
    private final @Nullable Relaxation relaxation;
    private final Proposals proposals;
    private final List<Load> parked = new ArrayList<>();
    private long effort;
    private Duration slice;
    private int rounds;
    private int roundsAroundParked;

    /** Without a relaxation to tighten, this is the loop as published: one proposal per solve, all solved in full. */
    BendersLoop(Desk desk, @Nullable Relaxation relaxation) {
        this.desk = desk;
        this.ledger = desk.ledger();
        this.relaxation = relaxation;
        proposals = new Proposals(desk.catalog(), ledger, desk.switchboard(), relaxation == null);
        effort = relaxation == null ? UNLIMITED_EFFORT : FIRST_EFFORT;
        slice = relaxation == null ? Duration.ofDays(36_500) : FIRST_SLICE;
    }

    /** Runs until the stop, or until there is nothing left to try. */
    void run() {
        while (!desk.stop().reached()) {
            if (relaxation != null) {
                relaxation.tighten();
                if (Knob.get("tree", 1) > 0 && desk.catalog().columns() <= 1500 && desk.switchboard().silent().isEmpty()) {
                    new Tree(desk, relaxation, proposals).search();
                    if (desk.stop().reached()) return;
                }
            }
            for (int i = 0; i < desk.catalog().columns() / 10 && rounds == 0 && ledger.value() == Ledger.INFINITE && desk.catalog().columns() > 1500; i++) desk.pause(Duration.ofMillis(10));
            Detours detours = new Detours(List.copyOf(parked), heldSites());
            MasterModel.Outcome outcome = solve(detours);
            if (!outcome.assignments().isEmpty()) {
                propose(outcome.assignments());
            } else if (outcome.finished() && parked.isEmpty() && !awaitSilentSites(detours)) {
                return;
            }
            if (!parked.isEmpty()
                    && (outcome.assignments().isEmpty() || ++roundsAroundParked > ROUNDS_AROUND_PARKED)) {
                unpark();
            }
        }
    }

    private MasterModel.Outcome solve(Detours detours) {
        IntPredicate promising = relaxation == null || !detours.held().isEmpty() ? column -> true : relaxation.promising();
        long began = System.nanoTime();
        MasterModel.Outcome outcome = desk.run().cores().use(() -> new MasterModel(desk.catalog(), ledger, detours, promising)
                .solve(desk.run().seed() + rounds++, desk.stop().child(slice)));
        if (Knob.get("log", 0) > 0) System.err.printf("round %d parked %d effort %d bound %d sols %d fin %b %d ms value %d%n", rounds, parked.size(), effort, outcome.bound(), outcome.assignments().size(), outcome.finished(), (System.nanoTime() - began) / 1000000, ledger.value());
        if (detours.isEmpty()) {
            ledger.raise(outcome.bound());
        }
        if (!outcome.finished()) {
            if (ledger.value() != Ledger.INFINITE) desk.pause(Duration.ofNanos(10 * (System.nanoTime() - began)));
            slice = slice.plus(slice.dividedBy(2));
        }
        return outcome;
    }

    private void propose(List<Assignment> assignments) {
        parked.addAll(proposals.put(assignments.get(0), effort));
        int most = relaxation == null ? 1 : MOST_PROPOSALS_PER_SOLVE;
        for (Assignment other : assignments.subList(1, Math.min(most, assignments.size()))) {
            if (other.value() < ledger.value() && !desk.stop().reached()) {
                proposals.put(other, FIRST_EFFORT / 4);
            }
        }
    }

    private void unpark() {
        parked.clear();
        roundsAroundParked = 0;
        if (effort >= UNLIMITED_EFFORT) {
            desk.pause(PAUSE);
        }
        effort = Math.min(UNLIMITED_EFFORT, 3 * effort);
    }

    private Map<Integer, List<Schedule>> heldSites() {
        Map<Integer, List<Schedule>> held = new TreeMap<>();
        desk.switchboard().silent().forEach(site -> held.put(site, ledger.confirmed(site)));
        return held;
    }

    /** With nothing better to be had from the sites at hand, waits for a silent one, and tells whether it came back. */
    private boolean awaitSilentSites(Detours detours) {
        Set<Integer> silent = detours.held().keySet();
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
