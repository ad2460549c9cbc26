/** A small dense LP solver for programs that are re-solved many thousand times a second. Uses only the JDK. */
@NullMarked
package org.tieline.solvers.internal.lp;

import org.jspecify.annotations.NullMarked;
