package org.tieline.agents.internal.facility;

import jade.core.AID;
import jade.lang.acl.ACLMessage;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tieline.agents.internal.talk.Directory;
import org.tieline.agents.internal.talk.Performatives;
import org.tieline.agents.internal.talk.TalkingAgent;
import org.tieline.agents.internal.talk.Trace;
import org.tieline.internal.message.Answer;
import org.tieline.internal.message.Award;
import org.tieline.internal.message.CallForQuotes;
import org.tieline.internal.message.Failure;
import org.tieline.internal.message.Reply;
import org.tieline.internal.message.Request;
import org.tieline.internal.message.Schedule;
import org.tieline.internal.wire.Codec;
import org.tieline.internal.wire.UnreadableException;
import org.tieline.platform.internal.Daemons;
import org.tieline.platform.internal.link.Acl;
import org.tieline.solvers.internal.Stop;

/**
 * Speaks for one facility. The agent's thread only reads messages: each request is worked on by a thread of its own, so
 * a long one holds up no other, and all work on a book stops when the book is awarded, replaced or abandoned.
 */
@SuppressWarnings("serial") // See TalkingAgent.
public final class FacilityAgent extends TalkingAgent {
    private static final int MOST_OPEN = 256;

    private final String network;
    private final Plant plant;
    private final Workshop workshop;
    private final Owner owner;
    private final Trace trace;
    private final Semaphore room = new Semaphore(MOST_OPEN);
    private @Nullable Session session;

    private record Session(AID master, CompletableFuture<Book> book, Stop stop) {}

    public FacilityAgent(String network, Plant plant, Workshop workshop, Owner owner, Trace trace) {
        this.network = network;
        this.plant = plant;
        this.workshop = workshop;
        this.owner = owner;
        this.trace = trace;
    }

    @Override
    protected void prepare() {
        Directory.register(this, network, plant.id(), trace);
    }

    @Override
    protected void takeDown() {
        closeBook();
    }

    @Override
    protected void hear(ACLMessage message) {
        if (!Acl.ONTOLOGY.equals(message.getOntology())) {
            return;
        }
        if (message.getPerformative() == ACLMessage.CANCEL) {
            if (session != null && session.master().equals(message.getSender())) {
                closeBook();
            }
            return;
        }
        try {
            take(message, Codec.REQUESTS.read(Acl.content(message)));
        } catch (UnreadableException e) {
            reply(message, ACLMessage.NOT_UNDERSTOOD, new Failure("the request is unreadable: " + e.reason()));
        }
    }

    private void take(ACLMessage message, Request request) {
        Session open = session;
        if (request instanceof CallForQuotes call) {
            closeBook();
            Session fresh = new Session(
                    message.getSender(),
                    new CompletableFuture<>(),
                    workshop.stop().child());
            session = fresh;
            work(message, request, () -> quote(call, fresh));
        } else if (open == null || !open.master().equals(message.getSender())) {
            reply(message, ACLMessage.FAILURE, new Failure("no book is open"));
        } else if (request instanceof Award award) {
            closeBook();
            work(message, request, () -> {
                owner.awarded(open.book().join().accept(award));
                return Answer.accepted(Schedule.EMPTY);
            });
        } else {
            work(message, request, () -> {
                Book book = open.book().join();
                return workshop.cores()
                        .use(() -> open.stop().reached() ? Answer.UNDECIDED : book.answer(request, open.stop()));
            });
        }
    }

    private Reply quote(CallForQuotes call, Session fresh) {
        try {
            Book book = workshop.cores().use(() -> {
                if (fresh.stop().reached()) {
                    throw new BadRequestException("the book was closed before it was read");
                }
                return new Book(call, plant, workshop, owner.isRemote());
            });
            fresh.book().complete(book);
            owner.quoted(call.orders().size(), book.quote());
            return book.quote();
        } finally {
            fresh.book().cancel(false);
        }
    }

    private void work(ACLMessage message, Request request, Supplier<Reply> task) {
        if (!room.tryAcquire()) {
            closeBook();
            reply(message, ACLMessage.FAILURE, new Failure("too many requests are open"));
            return;
        }
        Daemons.POOL.execute(() -> {
            Reply reply;
            try {
                reply = task.get();
            } catch (BadRequestException e) {
                reply = new Failure(String.valueOf(e.getMessage()));
            } catch (Throwable e) {
                reply = new Failure(owner.explain(e));
            } finally {
                room.release();
            }
            reply(message, Performatives.of(reply, request), reply);
        });
    }

    private void reply(ACLMessage request, int performative, Reply reply) {
        AID master = request.getSender();
        ACLMessage message = Acl.message(performative, Codec.REPLIES.write(reply));
        message.setConversationId(request.getConversationId());
        message.setInReplyTo(request.getReplyWith());
        send(Acl.express(message, master));
    }

    private void closeBook() {
        if (session != null) {
            session.stop().request();
            session = null;
        }
    }
}
