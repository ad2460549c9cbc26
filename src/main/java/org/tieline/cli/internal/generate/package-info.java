/** The {@code generate} command and its recipes. Not public API. */
@NullMarked
package org.tieline.cli.internal.generate;

import org.jspecify.annotations.NullMarked;
