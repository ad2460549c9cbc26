/** Scenarios, and the results of playing them, as immutable values. Public API; uses only the model. */
@NullMarked
package org.tieline.model.simulation;

import org.jspecify.annotations.NullMarked;
