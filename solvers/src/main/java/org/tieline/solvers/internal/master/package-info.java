/**
 * The master: it assigns orders to sites, and knows those only by what they say. {@link
 * org.tieline.solvers.internal.master.Headquarters} is the entry, and {@code BendersLoop} the method. Uses no kind of
 * facility and no JADE.
 */
@NullMarked
package org.tieline.solvers.internal.master;

import org.jspecify.annotations.NullMarked;
