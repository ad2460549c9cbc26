/** Verifies results against their problems. Public API; shares no logic with the solvers. */
@NullMarked
package org.tieline.check;

import org.jspecify.annotations.NullMarked;
