/** The command line. Its commands, options and exit codes are public; these classes are not. */
@NullMarked
package org.tieline.cli.internal;

import org.jspecify.annotations.NullMarked;
