/** Turns a problem and an earlier plan into the problem that is left, and compares plans. It solves nothing. */
@NullMarked
package org.tieline.internal.replan;

import org.jspecify.annotations.NullMarked;
