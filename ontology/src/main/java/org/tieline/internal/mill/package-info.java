/** What makes a mill or a group well-formed, and what follows from its plan. Uses the model alone. */
@NullMarked
package org.tieline.internal.mill;

import org.jspecify.annotations.NullMarked;
