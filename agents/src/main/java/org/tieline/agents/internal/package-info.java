/** One planning run, from validation to the checked result. Not public API. */
@NullMarked
package org.tieline.agents.internal;

import org.jspecify.annotations.NullMarked;
