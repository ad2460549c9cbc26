/** Problems and results as immutable values. Public API; uses nothing but the JDK and Jackson. */
@NullMarked
package org.tieline.model;

import org.jspecify.annotations.NullMarked;
