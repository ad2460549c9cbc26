/**
 * The simulator. An {@code Organisation} is one run: its {@code Staff} of agents agree on plans while its {@code Works}
 * carry them out. The {@code Laboratory} plays all the runs of an experiment. Not public API.
 */
@NullMarked
package org.tieline.agents.internal.simulation;

import org.jspecify.annotations.NullMarked;
