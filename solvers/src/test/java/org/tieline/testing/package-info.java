/** Small random networks and their optima by enumeration, for the tests of every module. */
@NullMarked
package org.tieline.testing;

import org.jspecify.annotations.NullMarked;
