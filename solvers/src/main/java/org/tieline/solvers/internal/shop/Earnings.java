package org.tieline.solvers.internal.shop;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.internal.message.Probe;
import org.tieline.internal.message.Row;
import org.tieline.internal.message.Survey;
import org.tieline.internal.message.Term;
import org.tieline.internal.message.Weight;
import org.tieline.solvers.internal.lp.Constraint;
import org.tieline.solvers.internal.lp.Simplex;

/**
 * Upper bounds on what a set of ways can earn in a {@link Survey}, each linear in the set: {@code constant + sum of
 * gain(way)}. They come from the shop's rows, and from the LP over those rows.
 */
final class Earnings {
    private static final int MOST_ROUNDS = 12;
    private static final int MOST_ROWS = 24;

    /** A bound, with one gain for each of the survey's prizes. */
    static final class Line {
        final double constant;
        final double[] gains;

        Line(double constant, double[] gains) {
            this.constant = constant;
            this.gains = gains;
        }
    }

    private final ShopBook book;
    private final Function<Probe, List<Row>> separator;
    private final Deque<Row> recent = new ArrayDeque<>();

    /** The separator gives rows that a fractional load breaks. Not thread-safe. */
    Earnings(ShopBook book, Function<Probe, List<Row>> separator) {
        this.book = book;
        this.separator = separator;
    }

    /** The bounds for these prizes, that of the LP first. */
    List<Line> lines(List<Weight> prizes, long ceiling) {
        int count = prizes.size();
        boolean priced = book.goal() == Workload.Goal.TARDINESS;
        double total = prizes.stream().mapToDouble(prize -> Math.max(0, prize.value())).sum();
        double unit = Math.scalb(1.0, Math.getExponent(Math.max(1, total / Math.max(1, count))));
        double[] costs = new double[count + 1];
        double[] upper = new double[count + 1];
        Arrays.setAll(costs, k -> k < count ? -prizes.get(k).value() / unit : 1);
        Arrays.setAll(upper, k -> k < count ? 1 : priced ? ceiling / unit : 0);
        Simplex simplex = new Simplex(costs, new double[count + 1], upper);
        recent.forEach(row -> simplex.add(constraint(row, prizes, unit)));
        double[] point = new double[count + 1];
        for (int round = 0; simplex.solve() == Simplex.Status.OPTIMAL && round < MOST_ROUNDS; round++) {
            simplex.solution(point);
            List<Weight> load = IntStream.range(0, count)
                    .filter(k -> point[k] > 1e-6)
                    .mapToObj(k -> new Weight(prizes.get(k).way(), point[k]))
                    .toList();
            List<Row> rows = separator.apply(new Probe(load, priced ? point[count] * unit : ceiling, ceiling)).stream()
                    .filter(row -> priced || row.perShare() == 0)
                    .toList();
            if (rows.isEmpty()) {
                break;
            }
            rows.forEach(row -> simplex.add(constraint(row, prizes, unit)));
            rows.forEach(recent::addFirst);
        }
        while (recent.size() > MOST_ROWS) {
            recent.removeLast();
        }
        List<Line> lines = new ArrayList<>(List.of(fromPrices(simplex, count, unit)));
        recent.stream().filter(row -> row.perShare() > 0).forEach(row -> lines.add(fromRow(row, prizes)));
        return lines;
    }

    /** A set earns the LP's bound at most, less the reduced cost of each way on which it differs from the LP. */
    private static Line fromPrices(Simplex simplex, int count, double unit) {
        double constant = -simplex.bound() * unit;
        double[] gains = new double[count];
        for (int k = 0; k < count; k++) {
            gains[k] = -simplex.reducedCost(k) * unit;
            constant -= Math.max(0, gains[k]);
        }
        return new Line(constant, gains);
    }

    private static Line fromRow(Row row, List<Weight> prizes) {
        double[] gains = amounts(row, prizes);
        Arrays.setAll(gains, k -> prizes.get(k).value() - gains[k] / row.perShare());
        return new Line((double) row.limit() / row.perShare(), gains);
    }

    private static Constraint constraint(Row row, List<Weight> prizes, double unit) {
        double[] amounts = Arrays.copyOf(amounts(row, prizes), prizes.size() + 1);
        int exponent = -Math.getExponent(Math.max(1, Arrays.stream(amounts).max().orElse(1)));
        amounts[prizes.size()] = -row.perShare() * unit;
        Arrays.setAll(amounts, k -> Math.scalb(amounts[k], exponent));
        return Constraint.atMost(IntStream.range(0, amounts.length).toArray(), amounts, Math.scalb((double) row.limit(), exponent));
    }

    private static double[] amounts(Row row, List<Weight> prizes) {
        Map<Integer, Long> byWay = row.terms().stream().collect(Collectors.toMap(Term::way, Term::amount));
        return prizes.stream().mapToDouble(prize -> byWay.getOrDefault(prize.way(), 0L)).toArray();
    }
}
