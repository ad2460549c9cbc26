/** A shop that uses only published relaxations and cuts, corrected where the printed ones are not valid. */
@NullMarked
package org.tieline.solvers.internal.paper;

import org.jspecify.annotations.NullMarked;
