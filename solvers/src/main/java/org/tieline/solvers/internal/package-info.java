/** What the master, the sites and the baselines share. Not public API; never uses JADE. */
@NullMarked
package org.tieline.solvers.internal;

import org.jspecify.annotations.NullMarked;
