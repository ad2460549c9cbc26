package org.tieline.solvers.internal.shop;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import org.tieline.internal.message.Bundle;
import org.tieline.internal.message.Bundles;
import org.tieline.internal.message.Survey;
import org.tieline.internal.message.Weight;
import org.tieline.solvers.internal.Budget;
import org.tieline.solvers.internal.Stop;

/**
 * Answers one {@link Survey} by going through the sets of ways, the largest prizes first. A branch ends when {@link
 * Earnings} shows that it cannot reach the floor, or when the ways taken so far already have too large a share.
 */
final class Census {
    private static final double ROUNDING = 1e-9;

    private final ShopBook book;
    private final Shares shares;
    private final Survey survey;
    private final Budget budget;
    private final List<Weight> prizes;
    private final double[][] gains;
    /** For each depth and line, the most that the ways from there on can gain. */
    private final double[][] ahead;
    /** For each depth and line, the constant and the gains of the ways taken before. */
    private final double[][] gained;

    private final double[] prizesAhead;
    private final double margin;
    private final BitSet taken = new BitSet();
    private final BitSet ordersTaken = new BitSet();
    private final PriorityQueue<Entry> found = new PriorityQueue<>(Comparator.comparingDouble(Entry::earned));
    private double floor;
    private boolean complete = true;
    private int visits;

    private record Entry(BitSet ways, long share, double earned) {}

    Census(ShopBook book, Shares shares, Earnings earnings, Survey survey, Stop stop) {
        this.book = book;
        this.shares = shares;
        this.survey = survey;
        budget = new Budget(survey.effort(), stop);
        shares.expect(survey.ceiling());
        floor = survey.floor();
        prizes = survey.prizes().stream()
                .filter(prize -> book.task(prize.way(), survey.ceiling()).hasRoom())
                .sorted(Comparator.comparingDouble(Weight::value).reversed())
                .toList();
        List<Earnings.Line> lines = earnings.lines(prizes, survey.ceiling());
        int count = prizes.size();
        gains = new double[count][lines.size()];
        ahead = new double[count + 1][lines.size()];
        gained = new double[count + 1][lines.size()];
        prizesAhead = new double[count + 1];
        double size = 0;
        for (int k = count - 1; k >= 0; k--) {
            prizesAhead[k] = prizesAhead[k + 1] + Math.max(0, prizes.get(k).value());
            for (int line = 0; line < lines.size(); line++) {
                gains[k][line] = lines.get(line).gains[k];
                ahead[k][line] = ahead[k + 1][line] + Math.max(0, gains[k][line]);
                size += Math.abs(gains[k][line]) + Math.abs(lines.get(line).constant);
            }
        }
        margin = ROUNDING * (1 + size);
        Arrays.setAll(gained[0], line -> lines.get(line).constant);
    }

    Bundles take() {
        visit(0, 0, 0);
        Map<BitSet, Long> listed = found.stream().collect(Collectors.toMap(Entry::ways, Entry::share));
        List<Bundle> bundles = found.stream()
                .filter(entry -> !hasFreeExtension(entry, listed))
                .map(entry -> new Bundle(entry.ways().stream().boxed().toList(), entry.share()))
                .toList();
        return new Bundles(bundles, floor, complete);
    }

    private boolean hasFreeExtension(Entry entry, Map<BitSet, Long> listed) {
        BitSet larger = (BitSet) entry.ways().clone();
        for (Weight prize : prizes) {
            if (!larger.get(prize.way()) && prize.value() >= 0 && book.cost(prize.way()) == 0) {
                larger.set(prize.way());
                if (listed.getOrDefault(larger, -1L) == entry.share()) {
                    return true;
                }
                larger.clear(prize.way());
            }
        }
        return false;
    }

    /** Decides on the way at {@code depth}, given the prizes of those taken and a share that they are not below. */
    private void visit(int depth, double prize, long leastShare) {
        if (!complete || prize + prizesAhead[depth] - leastShare < floor || !mayReachFloor(depth)) {
            return;
        }
        if ((++visits & 7) == 0 && !budget.spend(1)) {
            complete = false;
        } else if (depth == prizes.size()) {
            settle(prize);
        } else {
            include(depth, prize, leastShare);
            System.arraycopy(gained[depth], 0, gained[depth + 1], 0, gained[depth].length);
            visit(depth + 1, prize, leastShare);
        }
    }

    private boolean mayReachFloor(int depth) {
        for (int line = 0; line < gained[depth].length; line++) {
            if (gained[depth][line] + ahead[depth][line] + margin < floor) {
                return false;
            }
        }
        return true;
    }

    private void include(int depth, double prize, long leastShare) {
        int way = prizes.get(depth).way();
        double more = prize + prizes.get(depth).value();
        Arrays.setAll(gained[depth + 1], line -> gained[depth][line] + gains[depth][line]);
        if (ordersTaken.get(book.order(way))
                || more + prizesAhead[depth + 1] - leastShare < floor
                || !mayReachFloor(depth + 1)) {
            return;
        }
        taken.set(way);
        ordersTaken.set(book.order(way));
        long allowed = allowedShare(more + prizesAhead[depth + 1]);
        Shares.Range range = shares.of(taken, allowed, allowed, budget);
        if (range.least() <= allowed) {
            visit(depth + 1, more, isPriced() ? Math.max(leastShare, range.least()) : 0);
        }
        taken.clear(way);
        ordersTaken.clear(book.order(way));
    }

    private void settle(double prize) {
        long allowed = allowedShare(prize);
        long enough = isPriced() ? 0 : allowed;
        Shares.Range range = taken.isEmpty() ? new Shares.Range(0, 0) : shares.of(taken, enough, allowed, budget);
        if (range.least() > allowed) {
            return;
        }
        if (range.most() > Math.max(enough, range.least())) {
            complete = false;
            return;
        }
        long share = isPriced() ? range.most() : 0;
        found.add(new Entry((BitSet) taken.clone(), share, prize - share));
        if (found.size() > survey.most()) {
            floor = Math.max(floor, found.remove().earned() + 1.0 / 1024);
        }
    }

    /** The largest share with which these prizes still reach the floor. */
    private long allowedShare(double prize) {
        return isPriced()
                ? Math.min(survey.ceiling(), (long) Math.floor(prize - floor))
                : book.goal() == Workload.Goal.MAKESPAN ? survey.ceiling() : 0;
    }

    private boolean isPriced() {
        return book.goal() == Workload.Goal.TARDINESS;
    }
}
