/** The plan checker's rules. They use the model alone, and nothing that a solver uses. Not public API. */
@NullMarked
package org.tieline.internal.check;

import org.jspecify.annotations.NullMarked;
