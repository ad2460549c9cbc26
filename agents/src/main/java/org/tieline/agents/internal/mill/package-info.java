/** A mill's agent, the same beside the master or in a JVM of its own, and the master's talk with it. Not public API. */
@NullMarked
package org.tieline.agents.internal.mill;

import org.jspecify.annotations.NullMarked;
