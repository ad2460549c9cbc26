/** The file from which a killed master resumes. Not public API. */
@NullMarked
package org.tieline.agents.internal.journal;

import org.jspecify.annotations.NullMarked;
