/** A private authority, its certificates, and mutual TLS with them. Not public API. */
@NullMarked
package org.tieline.platform.internal.tls;

import org.jspecify.annotations.NullMarked;
