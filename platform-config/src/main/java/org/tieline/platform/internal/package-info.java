/** Starts the JVM's one JADE platform. Not public API; uses JADE and nothing of the planner. */
@NullMarked
package org.tieline.platform.internal;

import org.jspecify.annotations.NullMarked;
