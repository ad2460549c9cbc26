/** Reads and writes problems and results as JSON files. Public API; every method is thread-safe. */
@NullMarked
package org.tieline.io;

import org.jspecify.annotations.NullMarked;
