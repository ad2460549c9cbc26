/** The published constraint search, which adds whole processes to a plan, the most useful first. */
@NullMarked
package org.tieline.solvers.internal.mill.cp;

import org.jspecify.annotations.NullMarked;
