/** Turns a checked result into a {@link org.tieline.cli.internal.report.page.Page}, in a planner's words and units. */
@NullMarked
package org.tieline.cli.internal.report;

import org.jspecify.annotations.NullMarked;
