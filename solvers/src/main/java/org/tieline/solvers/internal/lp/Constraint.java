package org.tieline.solvers.internal.lp;

/** A row of a linear program: {@code lower <= sum(amounts * variables) <= upper}. Compared by identity. */
public final class Constraint {
    final int[] variables;
    final double[] amounts;
    final double lower;
    final double upper;

    /** The arrays are not copied. */
    public Constraint(int[] variables, double[] amounts, double lower, double upper) {
        this.variables = variables;
        this.amounts = amounts;
        this.lower = lower;
        this.upper = upper;
    }

    public static Constraint atMost(int[] variables, double[] amounts, double upper) {
        return new Constraint(variables, amounts, Double.NEGATIVE_INFINITY, upper);
    }

    /** By how much a point is above the upper limit; negative if it is below. */
    public double excess(double[] point) {
        double sum = -upper;
        for (int k = 0; k < variables.length; k++) {
            sum += amounts[k] * point[variables[k]];
        }
        return sum;
    }
}
