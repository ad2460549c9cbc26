package org.tieline.solvers.internal.shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.tieline.internal.Limits;
import org.tieline.solvers.internal.Budget;
import org.tieline.solvers.internal.Knob;

/**
 * The scheduler that shops use by default. It takes turns, with a growing budget, at finding a timetable ({@link
 * ListSearch}), at settling the question ({@link TimelineSearch}), and at refuting the wider tasks alone, which is
 * often far easier than refuting them all. What outlasts those also goes to a general solver.
 */
final class ShopSearch implements ShopScheduler {
    private static final long FIRST_TURN = 150;
    private static final long TURN_FOR_GENERAL_SOLVER = (long) Knob.get("general", 100_000);
    private static final double HEAT = Knob.get("packHeat", 0.1);

    private final List<Scale> scales;
    private final ShopScheduler general;
    private final long seed;

    ShopSearch(List<Scale> scales, ShopScheduler general, long seed) {
        this.scales = scales;
        this.general = general;
        this.seed = seed;
    }

    @Override
    public Finding solve(Workload workload, long enough, long limit, Budget budget) {
        return switch (workload.goal()) {
            case FEASIBILITY, TARDINESS -> new Attempt(workload, enough, limit).run(budget);
            case MAKESPAN -> shorten(workload, enough, limit, budget);
            case LATE -> general.solve(workload, enough, limit, budget);
        };
    }

    /** Minimises the makespan by halving the range of deadlines that may be met. */
    private Finding shorten(Workload workload, long enough, long limit, Budget budget) {
        Finding best = Finding.none(0);
        long bound = 0;
        for (long by = limit; bound <= by; by = Math.max(enough, (bound + best.value() - 1) / 2)) {
            Workload capped = new Workload(workload.calendar(), workload.within(by).tasks(), Workload.Goal.FEASIBILITY);
            Finding found = new Attempt(capped, 0, 0).run(budget);
            if (found.hasTimetable()) {
                best = Finding.timetable(found.starts(), workload.value(found.starts()), 0);
            } else if (found.bound() > 0) {
                bound = by + 1;
            } else {
                break;
            }
            if (!best.hasTimetable() || best.value() <= Math.max(enough, bound)) {
                break;
            }
        }
        return best.withBound(bound);
    }

    /** The state of the search for one workload whose goal is feasibility or tardiness. */
    private final class Attempt {
        private final Workload workload;
        private final List<Task> tasks;
        private final long enough;
        private final long limit;
        private Finding best = Finding.none(0);
        private long bound;
        private @Nullable ListSearch lists;
        private int turns;

        Attempt(Workload workload, long enough, long limit) {
            this.workload = workload.within(limit);
            this.tasks = this.workload.tasks();
            this.enough = enough;
            this.limit = limit;
        }

        Finding run(Budget budget) {
            long turn = FIRST_TURN;
            do {
                exhaust(workload, true, budget.part(turn));
                if (isOpen()) {
                    anneal(budget.part(2 * turn));
                }
                if (isOpen() && turns > 0) {
                    refuteWiderTasks(turn, budget);
                }
                if (isOpen() && turn >= TURN_FOR_GENERAL_SOLVER && budget.left() >= turn) {
                    learn(general.solve(workload, enough, wanted(), budget.part(turn)), true);
                }
                turn = Math.min(3 * turn, Long.MAX_VALUE / 8);
                turns++;
            } while (isOpen() && budget.left() > 0);
            return best.withBound(Math.min(bound, best.value()));
        }

        private boolean isOpen() {
            return bound <= wanted() && best.value() > enough;
        }

        /** The largest value that would still be news. */
        private long wanted() {
            return Math.min(limit, best.value() - 1);
        }

        private void learn(Finding found, boolean whole) {
            bound = Math.max(bound, found.bound());
            if (whole && found.value() <= wanted()) {
                best = found;
            }
        }

        /** Runs the exact search, and tells whether it found a timetable. */
        private boolean exhaust(Workload part, boolean whole, Budget budget) {
            if (!TimelineSearch.handles(part)) {
                return false;
            }
            Workload narrowed = part.within(wanted());
            int[] priority = priority(narrowed.tasks(), turns);
            Finding found =
                    new TimelineSearch(narrowed, scales, priority, whole ? enough : wanted(), wanted(), budget).run();
            learn(found, whole);
            return found.hasTimetable();
        }

        /** Leaves out the narrowest tasks, then fewer and fewer of them, until the rest no longer proves to fit. */
        private void refuteWiderTasks(long turn, Budget budget) {
            long[] demands = tasks.stream().mapToLong(Task::demand).toArray();
            long[] widths = Samples.distinct(demands, demands.length);
            for (int level = Math.min(widths.length - 1, 4); level > 0 && isOpen(); level--) {
                long width = widths[level];
                int[] wider = IntStream.range(0, tasks.size())
                        .filter(k -> tasks.get(k).demand() >= width)
                        .toArray();
                if (!exhaust(workload.subset(wider), false, budget.part(turn))) {
                    return;
                }
            }
        }

        private void anneal(Budget budget) {
            double meanArea = 1 + tasks.stream().mapToDouble(Task::area).average().orElse(0);
            double meanDelay = tasks.stream()
                    .mapToDouble(task -> (double) task.weight() * task.duration())
                    .average()
                    .orElse(0);
            boolean priced = meanDelay > 0;
            double base = priced ? 2.0 * Math.min(limit, Limits.MAX_TOTAL / (tasks.size() + 1)) + 2 : 0.2;
            List<Candidate> candidates = new ArrayList<>();
            double total = 0;
            for (Task task : tasks) {
                double prize = priced ? base : base + task.area() / meanArea;
                candidates.add(new Candidate(task, prize, candidates.size(), -1, 0));
                total += prize;
            }
            if (lists == null) {
                lists = new ListSearch(new ListDecoder(workload.calendar(), candidates, limit), priority(tasks, 0), seed);
            }
            lists.anneal(HEAT * (priced ? 2 * meanDelay : 1), priced ? total - Math.max(enough, bound) : 0, budget);
            long[] starts = lists.best();
            if (LongStream.of(starts).noneMatch(start -> start == ListDecoder.OUT)) {
                learn(Finding.timetable(starts, workload.value(starts), 0), true);
            }
        }
    }

    /** Urgent tasks first; among equally urgent ones, the wide or the large, by turns. */
    private static int[] priority(List<Task> tasks, int turn) {
        int[] bySize = Samples.ranked(tasks.size(), k -> {
            Task task = tasks.get(k);
            return turn % 2 == 0 ? -(task.demand() - 1.0 / (2 + task.duration())) : -task.area();
        });
        int[] byDate = Samples.ranked(
                tasks.size(), k -> Math.min(tasks.get(bySize[k]).due(), tasks.get(bySize[k]).deadline()));
        Arrays.setAll(byDate, k -> bySize[byDate[k]]);
        return byDate;
    }
}
