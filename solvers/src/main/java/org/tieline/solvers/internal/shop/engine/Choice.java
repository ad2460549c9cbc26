package org.tieline.solvers.internal.shop.engine;

/** A mode, with the position of its job and its own position among that job's modes. */
public record Choice(int job, int position, Mode mode) {}
