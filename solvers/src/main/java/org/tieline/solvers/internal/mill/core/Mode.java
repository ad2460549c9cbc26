package org.tieline.solvers.internal.mill.core;

/** An activity on any machine of one pool. */
public record Mode(int activity, int pool) {}
