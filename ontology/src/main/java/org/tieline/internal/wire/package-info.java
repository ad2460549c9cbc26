/** The JSON form of messages, as docs/protocol.md describes it. Not public API. */
@NullMarked
package org.tieline.internal.wire;

import org.jspecify.annotations.NullMarked;
