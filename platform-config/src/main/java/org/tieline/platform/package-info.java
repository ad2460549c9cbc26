/** The transports that a JADE platform names in its profile to reach a Tieline master. Their names are public API. */
@NullMarked
package org.tieline.platform;

import org.jspecify.annotations.NullMarked;
