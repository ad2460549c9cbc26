package org.tieline.agents.internal.master;

import java.util.List;
import java.util.Set;
import org.tieline.agents.internal.talk.Dialect;
import org.tieline.agents.internal.talk.Trace;
import org.tieline.internal.message.Reply;
import org.tieline.internal.message.Request;
import org.tieline.solvers.internal.Sites;

/** Speaks for the headquarters of a network. */
@SuppressWarnings("serial") // See TalkingAgent.
public final class MasterAgent extends CallingAgent<Request, Reply> implements Sites {
    public MasterAgent(String network, List<String> sites, Set<String> remote, Terms terms, Trace trace) {
        super(Dialect.OF_NETWORKS, network, sites, remote, terms, trace);
    }
}
