package org.tieline.solvers.internal.master;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tieline.internal.Limits;
import org.tieline.internal.message.Answer;
import org.tieline.internal.message.Proposal;
import org.tieline.internal.message.Schedule;
import org.tieline.internal.message.Verdict;

/** Puts assignments to the sites, all sites at once, and remembers the answers so as not to ask twice. */
final class Proposals {
    /** More steps than any run has time for. */
    static final long UNLIMITED_EFFORT = 1L << 50;

    private static final int MOST_REMEMBERED = 200_000;

    private final Desk desk;
    private final Catalog catalog;
    private final Ledger ledger;
    private final Switchboard switchboard;
    private final Wording wording;
    private final boolean textbook;
    private final Map<Integer, Schedule> lastWords = new HashMap<>();
    private @Nullable BitSet terse;
    private IntPredicate counterOffers = site -> true;
    private final Map<Load, Schedule> scheduled = new HashMap<>();
    private final Map<Load, Long> undecidedAt = new HashMap<>();

    /** With {@code textbook}, sites are told nothing of the best plan so far. */
    Proposals(Desk desk, boolean textbook) {
        this.desk = desk;
        this.catalog = desk.catalog();
        this.ledger = desk.ledger();
        this.switchboard = desk.switchboard();
        this.textbook = textbook;
        wording = new Wording(catalog);
    }

    /**
     * Proposals that put one question to a site at a time. A site that refuses without a reason is asked whether it can
     * make its load at all, and whenever the load comes up again, whether it can do better. Until there is a plan, so
     * is a site that makes no counter-offers.
     *
     * @param terse the sites that are known to give no reasons; others are added as they show it
     */
    static Proposals oneCallEach(Desk desk, BitSet terse, IntPredicate counterOffers) {
        Proposals proposals = new Proposals(desk, false);
        proposals.terse = terse;
        proposals.counterOffers = counterOffers;
        return proposals;
    }

    /** What a site has confirmed of the load that it was last given: all of it, a counter-offer, or nothing. */
    Schedule lastWord(int site) {
        return lastWords.getOrDefault(site, Schedule.EMPTY);
    }

    /**
     * Asks each site about its load. If all have a schedule, whatever its share, those are a plan.
     *
     * @return the loads that stay undecided
     */
    List<Load> put(Assignment assignment, long effort) {
        if (scheduled.size() + undecidedAt.size() > MOST_REMEMBERED) {
            scheduled.clear();
            undecidedAt.clear();
        }
        long ceiling = textbook ? Limits.MAX_TOTAL : ledger.ceiling();
        List<Load> undecided = new ArrayList<>();
        List<Runnable> hearings = new ArrayList<>();
        for (Load load : assignment.loads()) {
            long expected = assignment.shares().get(load.site());
            long target = catalog.isMakespan() && !textbook ? ceiling : Math.min(expected, ceiling);
            if (load.size() == 0 || !switchboard.isPresent(load.site())) {
                recall(load);
            }
            Schedule known = scheduled.get(load);
            lastWords.put(load.site(), known == null ? Schedule.EMPTY : known);
            if (known != null && known.share() <= target) {
                continue;
            }
            boolean needsYes = ledger.value() == Ledger.INFINITE && !counterOffers.test(load.site());
            if (terse != null && (terse.get(load.site()) || needsYes)) {
                if (known != null && ledger.value() == Ledger.INFINITE) {
                    continue;
                }
                target = known == null ? ceiling : Math.min(ceiling, known.share() - 1);
            }
            if (undecidedAt.getOrDefault(load, 0L) >= effort) {
                undecided.add(load);
                continue;
            }
            Proposal proposal = new Proposal(load.ways(), target, ceiling, effort);
            ledger.tell(() -> wording.proposal(load));
            Switchboard.Call call = switchboard.call(load.site(), proposal);
            hearings.add(() -> hear(load, proposal, call, undecided));
        }
        hearings.forEach(Runnable::run);
        List<Schedule> schedules = assignment.loads().stream()
                .map(scheduled::get)
                .filter(Objects::nonNull)
                .toList();
        if (schedules.size() == catalog.sites()) {
            switchboard.submit(schedules);
        }
        return undecided;
    }

    /** The next level of effort. A site that is undecided even without a limit is failing, and is asked at intervals. */
    long raise(long effort) {
        if (effort >= UNLIMITED_EFFORT) {
            undecidedAt.clear();
            desk.pause(Duration.ofMillis(20));
        }
        return Math.min(UNLIMITED_EFFORT, 3 * effort);
    }

    private void recall(Load load) {
        for (Schedule schedule : ledger.confirmed(load.site())) {
            if (Load.of(load.site(), schedule).equals(load)) {
                remember(load, schedule);
            }
        }
    }

    private void remember(Load load, Schedule schedule) {
        scheduled.merge(load, schedule, (old, fresh) -> fresh.share() < old.share() ? fresh : old);
    }

    private void hear(Load load, Proposal proposal, Switchboard.Call call, List<Load> undecided) {
        Optional<Answer> reply = call.answer();
        Answer answer = reply.orElse(Answer.UNDECIDED);
        reply.ifPresent(got -> ledger.tell(() -> wording.answer(load, proposal, got)));
        lastWords.put(load.site(), answer.schedule());
        if (answer.schedule().slots().size() == load.size()) {
            remember(load, answer.schedule());
        }
        if (answer.verdict() == Verdict.UNDECIDED) {
            undecided.add(load);
            reply.ifPresent(got -> undecidedAt.put(load, proposal.effort()));
        }
        if (answer.verdict() == Verdict.REFUSED
                && answer.rows().isEmpty()
                && answer.cuts().isEmpty()) {
            if (terse == null) {
                pinDown(load, proposal);
            } else {
                terse.set(load.site());
            }
        }
    }

    /** A bare refusal lifts a load's share by only one, so the site is asked to beat its best until it refuses that. */
    private void pinDown(Load load, Proposal refused) {
        while (true) {
            Schedule known = scheduled.get(load);
            long target = known == null ? refused.ceiling() : Math.min(refused.ceiling(), known.share() - 1);
            if (target <= refused.target()) {
                return;
            }
            Proposal again = new Proposal(refused.ways(), target, refused.ceiling(), refused.effort());
            Answer answer = switchboard.call(load.site(), again).answer().orElse(Answer.UNDECIDED);
            if (answer.verdict() != Verdict.ACCEPTED) {
                return;
            }
            remember(load, answer.schedule());
        }
    }
}
