package org.tieline.solvers.internal.master;

/** Chooses the column to branch on, by how much branching on it has raised the bound before (pseudo-costs). */
final class Branching {
    private static final double OPTIMISM = 1.5;

    private final double[][] gains;
    private final double[][] trials;
    private final double[] allGains = {1e-6, 1e-6};
    private final double[] allTrials = {1, 1};

    Branching(int columns) {
        gains = new double[2][columns];
        trials = new double[2][columns];
    }

    /** Notes the bound that a node turned out to have. */
    void observe(Node node, double bound) {
        if (node.distance() > 0) {
            int fixed = node.fixed().get(0);
            int side = fixed < 0 ? 0 : 1;
            double gain = Math.max(0, bound - node.bound()) / Math.max(0.05, node.distance());
            gains[side][fixed < 0 ? ~fixed : fixed] += gain;
            trials[side][fixed < 0 ? ~fixed : fixed]++;
            allGains[side] += gain;
            allTrials[side]++;
        }
    }

    /** The fractional variable whose two branches promise most together; -1 if there is none. */
    int choose(NodeProgram program) {
        int best = -1;
        double bestScore = -1;
        for (int j = 0; j < program.size(); j++) {
            if (program.isFractional(j)) {
                double part = program.part(j);
                double score = part * expected(0, program.column(j)) * (1 - part) * expected(1, program.column(j));
                if (score > bestScore) {
                    bestScore = score;
                    best = j;
                }
            }
        }
        return best;
    }

    /** The mean gain per unit, with one imagined trial that is better than usual, so that every column gets tried. */
    private double expected(int side, int column) {
        return (gains[side][column] + OPTIMISM * allGains[side] / allTrials[side]) / (trials[side][column] + 1);
    }
}
