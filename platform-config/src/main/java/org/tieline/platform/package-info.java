/** The message transport that a JADE platform names in its profile to reach a Tieline master. Public API. */
@NullMarked
package org.tieline.platform;

import org.jspecify.annotations.NullMarked;
