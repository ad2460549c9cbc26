/** Simulated annealing over a mill's runs, with chains of repairs and with penalties that it learns as it goes. */
@NullMarked
package org.tieline.solvers.internal.mill.anneal;

import org.jspecify.annotations.NullMarked;
