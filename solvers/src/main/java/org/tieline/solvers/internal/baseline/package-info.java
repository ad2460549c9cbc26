/** The methods that solve one model of the whole network, without agents. They exist to be measured against. */
@NullMarked
package org.tieline.solvers.internal.baseline;

import org.jspecify.annotations.NullMarked;
