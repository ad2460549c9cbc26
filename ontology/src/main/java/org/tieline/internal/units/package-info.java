/** Between the model's whole numbers and the user's decimals and dates, exactly and both ways. Not public API. */
@NullMarked
package org.tieline.internal.units;

import org.jspecify.annotations.NullMarked;
