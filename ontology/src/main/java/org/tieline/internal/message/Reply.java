package org.tieline.internal.message;

/** A site's response to one {@link Request}. */
public sealed interface Reply permits Quote, Answer, Bundles, Failure {}
