/** Helpers for the model that every module shares. Not public API. */
@NullMarked
package org.tieline.internal;

import org.jspecify.annotations.NullMarked;
