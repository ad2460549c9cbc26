package org.tieline.solvers.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tieline.solvers.internal.lp.Constraint;
import org.tieline.solvers.internal.lp.Simplex;

/**
 * The linear relaxation at a {@link Node}. The LP holds only the inequalities that have mattered lately; the others wait
 * in a pool until a solution breaks them. Not thread-safe.
 */
final class NodeProgram {
    private static final double BROKEN = 1e-5;
    private static final int ROWS_PER_PASS = 6;
    private static final int MOST_PASSES = 200;
    private static final int WARM_ROWS = 1000;

    private final Catalog catalog;
    private final Ledger ledger;
    private final int[] columns;
    private final int[] variableOf;
    private final double unit;
    private final Simplex simplex;
    private final Feed feed;
    private final List<Constraint> pool = new ArrayList<>();
    private final double[] point;
    private final byte[] state;
    private final int equalities;
    private int crowded;

    /** Covers the columns that are {@code promising}; the others count as not taken. */
    NodeProgram(Catalog catalog, Ledger ledger, IntPredicate promising) {
        this.catalog = catalog;
        this.ledger = ledger;
        feed = new Feed(catalog, ledger);
        columns = catalog.usable().filter(promising).toArray();
        variableOf = new int[catalog.columns()];
        Arrays.fill(variableOf, -1);
        long dearest = IntStream.of(columns).mapToLong(catalog::cost).max().orElse(0);
        unit = Math.scalb(1.0, Math.getExponent((double) Math.max(1, dearest > 0 ? dearest : ledger.ceiling())));
        int width = columns.length + (catalog.isMakespan() ? 1 : catalog.sites());
        double[] costs = new double[width];
        Arrays.fill(costs, 1);
        for (int j = 0; j < columns.length; j++) {
            variableOf[columns[j]] = j;
            costs[j] = catalog.cost(columns[j]) / unit;
        }
        point = new double[width];
        state = new byte[columns.length];
        simplex = new Simplex(costs, point, point);
        catalog.equations().forEach(equation -> simplex.add(constraint(equation, equation.limit)));
        equalities = simplex.rows();
        crowded = equalities + 20;
    }

    private Constraint constraint(Inequality inequality, double lower) {
        int[] variables = new int[inequality.columns.length + 1];
        double[] amounts = new double[variables.length];
        int size = 0;
        for (int k = 0; k < inequality.columns.length; k++) {
            if (variableOf[inequality.columns[k]] >= 0) {
                variables[size] = variableOf[inequality.columns[k]];
                amounts[size++] = inequality.amounts[k];
            }
        }
        if (inequality.perShare > 0) {
            variables[size] = share(inequality.site);
            amounts[size++] = -inequality.perShare * unit;
        }
        return new Constraint(Arrays.copyOf(variables, size), Arrays.copyOf(amounts, size), lower, inequality.limit);
    }

    private int share(int site) {
        return columns.length + (catalog.isMakespan() ? 0 : site);
    }

    int size() {
        return columns.length;
    }

    int column(int variable) {
        return columns[variable];
    }

    double part(int variable) {
        return point[variable];
    }

    boolean isFree(int variable) {
        return state[variable] == 0;
    }

    /**
     * Solves a node within all that the ledger holds.
     *
     * @return a value that no better plan in the node is below; at least {@code toBeat} if there is none
     */
    double solve(Node node, long toBeat) {
        feed.fresh().forEach(inequality -> pool.add(constraint(inequality, Double.NEGATIVE_INFINITY)));
        if (!moveTo(node)) {
            return Double.POSITIVE_INFINITY;
        }
        if (simplex.rows() > crowded) {
            simplex.removeSlackRows(pool::add);
            crowded = simplex.rows() + 10 + (simplex.rows() - equalities) / 2;
        }
        for (int pass = 0; ; pass++) {
            Simplex.Status status = simplex.solve();
            double bound = status == Simplex.Status.INFEASIBLE ? Double.POSITIVE_INFINITY : simplex.bound() * unit;
            simplex.solution(point);
            if (bound > toBeat - 1.0 || status == Simplex.Status.FAILED || pass == MOST_PASSES) {
                return bound;
            }
            int warm = Math.max(0, pool.size() - WARM_ROWS);
            if (!addBroken(warm, pool.size()) && !(isWhole() && addBroken(0, warm))) {
                return bound;
            }
        }
    }

    private boolean moveTo(Node node) {
        Arrays.fill(state, (byte) 0);
        for (Node at = node; at != null; at = at.parent()) {
            for (int fixed : at.fixed()) {
                int variable = variableOf[fixed < 0 ? ~fixed : fixed];
                if (variable >= 0) {
                    state[variable] = (byte) (fixed < 0 ? -1 : 1);
                } else if (fixed >= 0) {
                    return false;
                }
            }
        }
        for (int j = 0; j < columns.length; j++) {
            simplex.limit(j, state[j] > 0 ? 1 : 0, state[j] < 0 ? 0 : 1);
        }
        long ceiling = ledger.ceiling();
        for (int j = columns.length; j < point.length; j++) {
            simplex.limit(j, ledger.leastShare() / unit, Math.max(ceiling, ledger.leastShare()) / unit);
        }
        return true;
    }

    /** Moves the most broken rows among these places in the pool to the LP. The pool stays in order of last use. */
    private boolean addBroken(int from, int to) {
        int[] worst = new int[ROWS_PER_PASS];
        double[] excess = new double[ROWS_PER_PASS];
        Arrays.fill(worst, -1);
        Arrays.fill(excess, BROKEN);
        int least = 0;
        for (int k = from; k < to; k++) {
            double found = pool.get(k).excess(point);
            if (found > excess[least]) {
                worst[least] = k;
                excess[least] = found;
                for (int slot = 0; slot < excess.length; slot++) {
                    least = excess[slot] < excess[least] ? slot : least;
                }
            }
        }
        Arrays.sort(worst);
        for (int slot = worst.length - 1; slot >= 0 && worst[slot] >= 0; slot--) {
            simplex.add(pool.remove(worst[slot]));
        }
        return worst[worst.length - 1] >= 0;
    }

    /** Whether the last solution takes each column wholly or not at all. */
    boolean isWhole() {
        for (int j = 0; j < columns.length; j++) {
            if (isFractional(j)) {
                return false;
            }
        }
        return true;
    }

    boolean isFractional(int variable) {
        return state[variable] == 0 && point[variable] > 1e-6 && point[variable] < 1 - 1e-6;
    }

    /** The free columns that the last solution's prices fix, for a node with this bound, in the form of a node's. */
    List<Integer> implied(double bound, long toBeat) {
        List<Integer> fixed = new ArrayList<>();
        for (int j = 0; j < columns.length && bound <= toBeat - 1.0; j++) {
            double rise = simplex.reducedCost(j) * unit;
            if (state[j] == 0 && bound + Math.abs(rise) * (1 - 1e-9) > toBeat - 1.0) {
                fixed.add(rise > 0 ? ~columns[j] : columns[j]);
            }
        }
        return fixed;
    }

    /** The last solution, rounded, as one load per site. */
    List<Load> loads() {
        List<Load> loads = new ArrayList<>();
        for (int site = 0; site < catalog.sites(); site++) {
            List<Integer> ways = new ArrayList<>();
            for (int column : catalog.columnsAt(site)) {
                int j = variableOf[column];
                if (j >= 0 && (state[j] == 0 ? point[j] > 0.5 : state[j] > 0)) {
                    ways.add(catalog.way(column));
                }
            }
            loads.add(new Load(site, ways));
        }
        return loads;
    }
}
