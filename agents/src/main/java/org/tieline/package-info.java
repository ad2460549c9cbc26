/** The library's entry point, {@link org.tieline.Planner}. Public API. */
@NullMarked
package org.tieline;

import org.jspecify.annotations.NullMarked;
