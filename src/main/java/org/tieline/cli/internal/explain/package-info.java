/** Says why an order sits where it does in a plan, and what the alternatives would cost. */
@NullMarked
package org.tieline.cli.internal.explain;

import org.jspecify.annotations.NullMarked;
