package org.tieline.solvers.internal.mill.anneal;

/** What a run does to one line: it adds an amount from this many periods after its start on. */
record Effect(int line, int delay, long amount) {}
