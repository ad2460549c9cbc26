/** A facility's agent, the same whether it runs beside the master or in a JVM of its own. Not public API. */
@NullMarked
package org.tieline.agents.internal.facility;

import org.jspecify.annotations.NullMarked;
