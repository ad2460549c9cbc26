package org.tieline.solvers.internal.baseline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.values.IntValueSelector;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.variables.IntVar;
import org.tieline.solvers.internal.Run;
import org.tieline.solvers.internal.Stop;

/**
 * The published CP model of a line, on Choco: the job at each position, each job's position and each job's end, with
 * variables as indexes. The search fills the positions from the last, where the deadlines bite.
 */
final class PositionalCp implements LineModel {
    @Override
    public Optional<String> objection(Batches batches) {
        return Math.max(batches.largestTime(), batches.largestValue()) > IntVar.MAX_INT_BOUND
                ? Optional.of("its times or costs are beyond the range of Choco")
                : Optional.empty();
    }

    @Override
    public long solve(Batches batches, boolean anyWillDo, Run run, Consumer<int[]> found) {
        Written written = new Written(batches, run.stop());
        written.model.setObjective(Model.MINIMIZE, written.value);
        long best = INFEASIBLE;
        while (written.next()) {
            best = written.value.getValue();
            found.accept(written.sequence());
            if (anyWillDo) {
                return 0;
            }
        }
        return written.isExhausted() ? best : 0;
    }

    /** Hands each feasible sequence to the reader while that returns true, and tells whether it came to the end. */
    boolean list(Batches batches, Predicate<int[]> reader, Stop stop) {
        Written written = new Written(batches, stop);
        while (written.next()) {
            if (!reader.test(written.sequence())) {
                return false;
            }
        }
        return written.isExhausted();
    }

    private static final class Written {
        final Model model = new Model(SettingsBuilder.prod());
        final IntVar[] jobAt;
        final IntVar value;

        Written(Batches batches, Stop stop) {
            int size = batches.size();
            jobAt = model.intVarArray(size, 0, size - 1, false);
            IntVar[] position = model.intVarArray(size, 0, size - 1, false);
            model.inverseChanneling(jobAt, position).post();
            IntVar[] ends = new IntVar[size];
            Arrays.setAll(ends, job -> model.intVar((int) batches.firstEnd(job), (int) batches.lastEnd(job), true));
            for (int one = 0; one < size; one++) {
                for (int other = 0; other < size; other++) {
                    if (batches.precedes(one, other)) {
                        model.arithm(position[one], "<", position[other]).post();
                    }
                }
            }
            IntVar[] terms = Arrays.copyOf(ends, 2 * size);
            int[] prices = new int[2 * size];
            Arrays.setAll(prices, k -> k < size ? (int) -batches.job(k).earlinessCost() : 1);
            int latest = IntStream.range(0, size)
                    .map(job -> -prices[job] * (int) batches.lastEnd(job))
                    .sum();
            System.arraycopy(chain(batches, ends), 0, terms, size, size);
            value = model.intVar(0, (int) batches.largestValue(), true);
            model.scalar(terms, prices, "=", model.offset(value, -latest)).post();

            IntVar[] fromLast =
                    IntStream.range(0, size).mapToObj(k -> jobAt[size - 1 - k]).toArray(IntVar[]::new);
            IntValueSelector leastUrgent = job -> IntStream.range(0, size)
                    .filter(job::contains)
                    .boxed()
                    .max(Comparator.comparingLong(batches::lastEnd))
                    .orElseThrow();
            // Once the sequence is fixed, the latest ends are feasible and cheapest, so no others are tried.
            model.getSolver()
                    .setSearch(
                            Search.intVarSearch(new InputOrder<>(model), leastUrgent, fromLast),
                            Search.greedySearch(Search.inputOrderUBSearch(ends)));
            model.getSolver().addStopCriterion(stop::reached);
        }

        /** Makes each position end at least a step after the one before it, and returns the positions' setup costs. */
        private IntVar[] chain(Batches batches, IntVar[] ends) {
            int size = batches.size();
            Tuples changes = new Tuples(true);
            for (int from = 0; from <= size; from++) {
                for (int to = 0; to < size; to++) {
                    if (from != to) {
                        changes.add(from, to, (int) batches.step(from, to), (int)
                                batches.setup(from, to).cost());
                    }
                }
            }
            int[] steps = column(changes, 2);
            int[] costs = column(changes, 3);
            IntVar[] paid = new IntVar[size];
            IntVar free = model.intVar(0);
            for (int k = 0; k < size; k++) {
                IntVar step = model.intVar(steps);
                IntVar end = model.intVar(0, (int) batches.single().horizon(), true);
                paid[k] = model.intVar(costs);
                model.table(new IntVar[] {k == 0 ? model.intVar(size) : jobAt[k - 1], jobAt[k], step, paid[k]}, changes)
                        .post();
                model.element(end, ends, jobAt[k], 0).post();
                model.arithm(free, "+", step, "<=", end).post();
                free = end;
            }
            return paid;
        }

        private static int[] column(Tuples tuples, int column) {
            return IntStream.range(0, tuples.nbTuples())
                    .map(k -> tuples.get(k)[column])
                    .distinct()
                    .sorted()
                    .toArray();
        }

        boolean next() {
            return model.getSolver().solve();
        }

        boolean isExhausted() {
            return model.getSolver().getSearchState() == SearchState.TERMINATED;
        }

        int[] sequence() {
            return Arrays.stream(jobAt).mapToInt(IntVar::getValue).toArray();
        }
    }
}
