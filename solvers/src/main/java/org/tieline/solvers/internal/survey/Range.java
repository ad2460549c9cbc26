package org.tieline.solvers.internal.survey;

/** The least share of a set lies between these; {@code most} is {@link Long#MAX_VALUE} without a schedule. */
public record Range(long least, long most) {
    /** This range, given another bound and the share of another schedule. */
    public Range with(long bound, long share) {
        return new Range(Math.max(least, bound), Math.min(most, share));
    }
}
