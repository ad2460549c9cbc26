/** A mill as one mixed-integer program, solved in exact arithmetic by CP-SAT. */
@NullMarked
package org.tieline.solvers.internal.mill.mip;

import org.jspecify.annotations.NullMarked;
