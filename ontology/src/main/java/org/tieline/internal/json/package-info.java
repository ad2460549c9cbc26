/** Strict, streaming readers and writers of problem and result files. Not public API. */
@NullMarked
package org.tieline.internal.json;

import org.jspecify.annotations.NullMarked;
