/**
 * Connections between JADE platforms. A link carries ACL messages between two fixed agents and nothing else: no
 * platform commands, no agent names, no class names and no serialised objects. Not public API.
 */
@NullMarked
package org.tieline.platform.internal.link;

import org.jspecify.annotations.NullMarked;
