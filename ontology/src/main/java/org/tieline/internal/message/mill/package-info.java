/**
 * What the master of a group and its mills say to each other. Orders are named by their position in the {@link
 * org.tieline.internal.message.mill.MillCall}. No message holds a mill's stock, supply, calendar or recipes.
 */
@NullMarked
package org.tieline.internal.message.mill;

import org.jspecify.annotations.NullMarked;
