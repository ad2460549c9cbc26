/** What a simulation needs besides its agents: scenarios' rules, draws, statistics and the check of a run. Not API. */
@NullMarked
package org.tieline.internal.simulation;

import org.jspecify.annotations.NullMarked;
