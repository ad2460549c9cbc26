/** Tests a plug-in's claims against enumeration. Public API; needs no test framework. */
@NullMarked
package org.tieline.plugin.conformance;

import org.jspecify.annotations.NullMarked;
