/** A mill in numbers, its plans and their value: what all of its planners share. Periods count from 0 here. */
@NullMarked
package org.tieline.solvers.internal.mill.core;

import org.jspecify.annotations.NullMarked;
