package org.tieline.solvers.internal.line;

/** A bound from {@link Paths} on what the rest of any schedule adds: its jobs' prices plus the cheapest way on. */
final class Guide {
    private final double[] prices;
    private final Grid grid;
    private final double[][] onward;

    Guide(double[] prices, Grid grid, double[][] onward) {
        this.prices = prices;
        this.grid = grid;
        this.onward = onward;
    }

    double price(int job) {
        return prices[job];
    }

    /** The cheapest way on, if other jobs are to follow one that ends then or later. */
    double onward(int job, long end) {
        long bucket = grid.bucket(end);
        return bucket < onward.length ? onward[(int) bucket][job] : Double.POSITIVE_INFINITY;
    }
}
