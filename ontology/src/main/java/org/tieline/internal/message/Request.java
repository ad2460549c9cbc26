package org.tieline.internal.message;

/** A message from the master to a site. */
public sealed interface Request permits CallForQuotes, Probe, Proposal, Offer, Survey, Award {}
