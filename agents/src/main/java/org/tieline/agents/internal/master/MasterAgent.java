package org.tieline.agents.internal.master;

import jade.core.AID;
import jade.lang.acl.ACLMessage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tieline.agents.internal.talk.Directory;
import org.tieline.agents.internal.talk.Performatives;
import org.tieline.agents.internal.talk.TalkingAgent;
import org.tieline.agents.internal.talk.Trace;
import org.tieline.internal.message.CallForQuotes;
import org.tieline.internal.message.Failure;
import org.tieline.internal.message.Reply;
import org.tieline.internal.message.Request;
import org.tieline.internal.wire.Codec;
import org.tieline.internal.wire.UnreadableException;
import org.tieline.platform.internal.Daemons;
import org.tieline.platform.internal.link.Acl;
import org.tieline.platform.internal.link.Admission;
import org.tieline.platform.internal.link.Link;
import org.tieline.solvers.internal.Sites;

/** Speaks for headquarters: each request goes out as an ACL message, and each reply completes its future. */
@SuppressWarnings("serial") // See TalkingAgent.
public final class MasterAgent extends TalkingAgent implements Sites {
    private static final Duration TICK = Duration.ofMillis(50);

    private final String network;
    private final Trace trace;
    private final List<Line> lines;
    private final Map<AID, Line> senders = new ConcurrentHashMap<>();
    private volatile boolean adjourned;
    private final Object bookLock = new Object();
    private @Nullable Request lastBook;
    private byte[] lastBookContent = new byte[0];

    public MasterAgent(String network, List<String> sites, Set<String> remote, Terms terms, Trace trace) {
        this.network = network;
        this.trace = trace;
        lines = sites.stream()
                .map(id -> new Line(id, !remote.contains(id), terms, this::post))
                .toList();
    }

    @Override
    protected void prepare() {
        tick();
    }

    /** JADE's own timers are not used: they race with arriving messages, and then print warnings. */
    private void tick() {
        if (!adjourned) {
            lines.forEach(Line::tick);
            Daemons.later(TICK, this::tick);
        }
    }

    /** Looks this run's facility agents up in the directory, once, and waits for the answer. */
    public void findLocalSites() {
        Map<String, AID> found = CompletableFuture.supplyAsync(
                        () -> Directory.search(this, network, trace), this::onAgentThread)
                .join();
        for (Line line : lines) {
            AID agent = found.get(Directory.serviceName(line.id));
            if (agent != null) {
                connect(line, agent, null);
            }
        }
    }

    List<Line> lines() {
        return lines;
    }

    Admission connect(Line line, AID agent, @Nullable Link link) {
        senders.put(agent, line);
        Admission admission = line.connect(agent, link);
        if (admission.kind() != Admission.Kind.WELCOME) {
            senders.remove(agent);
        }
        return admission;
    }

    void disconnect(Line line, AID agent, String reason) {
        line.disconnect(agent, reason);
        senders.remove(agent);
    }

    private void post(Line line, AID address, String round, Request request) {
        ACLMessage message = Acl.message(Performatives.of(request), encode(request));
        message.setConversationId(network);
        message.setReplyWith(round);
        trace.record(message, Trace.MASTER, line.id, true);
        send(Acl.express(message, address));
    }

    /** Many sites get the same book, which may be megabytes. */
    private byte[] encode(Request request) {
        if (!(request instanceof CallForQuotes)) {
            return Codec.REQUESTS.write(request);
        }
        synchronized (bookLock) {
            if (!request.equals(lastBook)) {
                lastBookContent = Codec.REQUESTS.write(request);
                lastBook = request;
            }
            return lastBookContent;
        }
    }

    @Override
    protected void hear(ACLMessage message) {
        Line line = senders.get(message.getSender());
        if (line == null) {
            return;
        }
        Reply reply;
        try {
            reply = Codec.REPLIES.read(Acl.content(message));
            trace.record(message, line.id, Trace.MASTER, true);
        } catch (UnreadableException e) {
            reply = new Failure("its reply is unreadable: " + e.reason());
            trace.record(message, line.id, Trace.MASTER, false);
        }
        line.hear(Objects.requireNonNullElse(message.getInReplyTo(), ""), reply);
    }

    @Override
    public CompletableFuture<Reply> ask(int site, Request request) {
        return lines.get(site).ask(request);
    }

    @Override
    public Presence presence(int site) {
        return lines.get(site).presence();
    }

    @Override
    public boolean isLocal(int site) {
        return lines.get(site).local;
    }

    @Override
    public void dismiss(int site, String reason) {
        lines.get(site).dismiss(reason);
    }

    /** Fails all open and later requests. */
    public void adjourn() {
        adjourned = true;
        lines.forEach(Line::adjourn);
    }
}
