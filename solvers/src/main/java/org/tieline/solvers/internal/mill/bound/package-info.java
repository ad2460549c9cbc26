/** A mill's linear relaxation, its cuts, and the bounds that its prices prove. Uses no native solver. */
@NullMarked
package org.tieline.solvers.internal.mill.bound;

import org.jspecify.annotations.NullMarked;
