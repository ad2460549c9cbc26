/** The master's agent: it turns the solver's requests into messages, and keeps track of who answers. Not public API. */
@NullMarked
package org.tieline.agents.internal.master;

import org.jspecify.annotations.NullMarked;
