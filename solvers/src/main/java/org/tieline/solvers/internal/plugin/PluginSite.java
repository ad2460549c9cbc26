package org.tieline.solvers.internal.plugin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.tieline.internal.Limits;
import org.tieline.internal.message.Answer;
import org.tieline.internal.message.Cut;
import org.tieline.internal.message.Offer;
import org.tieline.internal.message.Proposal;
import org.tieline.internal.message.Quote;
import org.tieline.internal.message.Row;
import org.tieline.internal.message.Schedule;
import org.tieline.internal.message.Slot;
import org.tieline.internal.message.Verdict;
import org.tieline.internal.message.Weight;
import org.tieline.model.Objective;
import org.tieline.model.Setup;
import org.tieline.plugin.Booking;
import org.tieline.plugin.Clash;
import org.tieline.plugin.Job;
import org.tieline.plugin.Limit;
import org.tieline.plugin.LoadLimit;
import org.tieline.solvers.internal.Budget;
import org.tieline.solvers.internal.Site;
import org.tieline.solvers.internal.Stop;

/** A facility of a plug-in's kind, as the master sees it. Its methods throw {@link PluginFault} if the plug-in fails. */
public final class PluginSite implements Site {
    private static final long STEPS_PER_LOT = 1_000;

    private final CheckedScheduler scheduler;
    private final JobBook book;
    private final Searches searches;
    private final Translation translation;
    private final Quote quote;

    public PluginSite(Rules<?> rules, long seed) {
        scheduler = new CheckedScheduler(rules, seed);
        book = scheduler.isMonotone() ? fitting(rules.book(), scheduler) : rules.book();
        searches = new Searches(scheduler, book);
        translation = new Translation(rules, book);
        List<Row> rows = new ArrayList<>(translation.unavoidable());
        scheduler.relaxation().forEach(limit -> rows.add(translation.row(limit)));
        quote = new Quote(book.entries().stream().map(JobBook.Entry::way).toList(), rows, scheduler.isMonotone());
    }

    /** Drops what does not fit by itself. That needs a monotone scheduler: for another, company may help. */
    private static JobBook fitting(JobBook book, CheckedScheduler scheduler) {
        Predicate<List<Integer>> impossible = ways -> {
            List<Job> jobs = book.jobs(ways);
            return scheduler
                            .schedule(jobs, jobs, new Budget(STEPS_PER_LOT, Stop.onRequest()))
                            .bound()
                    == Cut.IMPOSSIBLE;
        };
        Set<Integer> dropped = new HashSet<>();
        for (List<Integer> lot : book.byLot(book.allWays())) {
            List<Integer> widest = book.widest(lot);
            if (impossible.test(widest)) {
                dropped.addAll(lot);
            } else if (widest.size() == 1 && lot.size() > 1 && impossible.test(lot.subList(0, 1))) {
                dropped.add(lot.get(0));
            }
        }
        return book.without(dropped);
    }

    @Override
    public Quote quote() {
        return quote;
    }

    @Override
    public Answer consider(Proposal proposal, Stop stop) {
        List<Integer> ways = proposal.ways().stream().sorted().toList();
        if (!book.isWhole(ways)) {
            throw new IllegalArgumentException(
                    "a proposal must hold quoted ways, one per order, and linked orders whole");
        }
        long target = Math.min(proposal.target(), Limits.MAX_TOTAL);
        long ceiling = Math.max(target, Math.min(proposal.ceiling(), Limits.MAX_TOTAL));
        Found found = searches.advance(ways, target, ceiling, new Budget(proposal.effort(), stop));
        Supplier<Budget> extra = () -> new Budget(proposal.effort() / 4 + 1, stop);
        if (found.share() <= target) {
            found = scheduler.merge(found, searches.advance(ways, 0, ceiling, extra.get()));
            return Answer.accepted(withSetups(found.schedule(ways)));
        }
        List<Row> rows = new ArrayList<>();
        List<Cut> cuts = new ArrayList<>();
        boolean refused = found.bound() > target;
        if (found.bound() > 0) {
            long share = found.bound() == Cut.IMPOSSIBLE ? Cut.IMPOSSIBLE : Math.min(found.bound(), ceiling + 1);
            List<Integer> conflict = refused ? shrink(ways, share, extra.get()) : ways;
            cuts.add(translation.refusal(conflict, share, scheduler.isMonotone()));
            List<Integer> smaller =
                    refused && share > target + 1 ? shrink(conflict, target + 1, extra.get()) : conflict;
            if (smaller.size() < conflict.size()) {
                long least = searches.advance(smaller, 0, ceiling, extra.get()).bound();
                cuts.add(translation.refusal(smaller, Math.max(least, target + 1), true));
            }
        }
        if (refused && !ways.isEmpty()) {
            for (Limit limit : scheduler.cuts(book.jobs(ways), found.bound(), extra.get())) {
                if (limit instanceof LoadLimit load) {
                    rows.add(translation.row(load));
                } else if (limit instanceof Clash clash) {
                    translation.cut(clash).ifPresent(cuts::add);
                }
            }
        }
        Schedule counterOffer = found.share() <= ceiling ? found.schedule(ways) : part(ways, ceiling, extra.get());
        return new Answer(refused ? Verdict.REFUSED : Verdict.UNDECIDED, withSetups(counterOffer), rows, cuts);
    }

    /** A part of the ways that still needs this share, found by leaving out ever smaller runs of lots. */
    private List<Integer> shrink(List<Integer> ways, long share, Budget budget) {
        if (!scheduler.isMonotone()) {
            return ways;
        }
        List<List<Integer>> lots = book.byLot(ways);
        for (int run = Math.max(1, lots.size() / 4); run >= 1; run /= 2) {
            int first = 0;
            while (first < lots.size() && budget.left() > 0) {
                List<List<Integer>> rest = new ArrayList<>(lots);
                rest.subList(first, Math.min(first + run, rest.size())).clear();
                Budget part = budget.part(budget.left() / 3 + 1);
                if (searches.advance(JobBook.joined(rest), share - 1, share - 1, part)
                                .bound()
                        >= share) {
                    lots = rest;
                } else {
                    first += run;
                }
            }
        }
        return JobBook.joined(lots);
    }

    /** As many of the ways as fit. */
    private Schedule part(List<Integer> ways, long cap, Budget budget) {
        List<Weight> prizes = ways.stream().map(way -> new Weight(way, 1)).toList();
        return new Picker(book, searches, prizes, false, cap, budget).fill();
    }

    @Override
    public Answer pick(Offer offer, Stop stop) {
        Rules<?> rules = scheduler.rules();
        long cap = Math.min(offer.cap(), Limits.MAX_TOTAL);
        boolean paysShare = rules.objective() != Objective.MAKESPAN;
        List<Slot> slots = offer.current().stream()
                .sorted(Comparator.comparingInt(Slot::way))
                .toList();
        List<Integer> held = slots.stream().map(Slot::way).toList();
        List<Integer> current =
                JobBook.joined(book.byLot(held).stream().filter(book::isWhole).toList());
        // The master may hand back a part of a schedule, which need not be a schedule.
        if (current.equals(held)) {
            searches.remember(current, scheduler.ifValid(bookings(slots)));
        }
        Picker picker = new Picker(book, searches, offer.prizes(), paysShare, cap, new Budget(offer.effort(), stop));
        return Answer.accepted(withSetups(picker.search(current, new SplittableRandom(offer.seed()))));
    }

    private List<Booking> bookings(List<Slot> slots) {
        return slots.stream()
                .map(slot -> book.entry(slot.way()).job().at(slot.start()))
                .toList();
    }

    private Schedule withSetups(Schedule schedule) {
        Map<String, Setup> setups = scheduler.rules().setups(bookings(schedule.slots()));
        List<Slot> slots = schedule.slots().stream()
                .map(slot -> new Slot(
                        slot.way(),
                        slot.start(),
                        slot.end(),
                        Optional.ofNullable(
                                setups.get(book.entry(slot.way()).job().id()))))
                .toList();
        return new Schedule(slots, schedule.share());
    }
}
