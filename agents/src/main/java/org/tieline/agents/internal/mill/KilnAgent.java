package org.tieline.agents.internal.mill;

import jade.lang.acl.ACLMessage;
import org.jspecify.annotations.Nullable;
import org.tieline.agents.internal.facility.AnsweringAgent;
import org.tieline.agents.internal.facility.Owner;
import org.tieline.agents.internal.talk.Trace;
import org.tieline.internal.message.mill.MillAward;
import org.tieline.internal.message.mill.MillCall;
import org.tieline.internal.message.mill.MillReply;
import org.tieline.internal.message.mill.MillRequest;
import org.tieline.model.mill.Mill;

/**
 * Speaks for one mill. On its own it sends each better plan until it is asked to stop; in a group it answers the
 * master with plans and cuts. All work stops when the plan is awarded, the call is replaced or the link ends.
 */
@SuppressWarnings("serial") // See TalkingAgent.
public final class KilnAgent extends AnsweringAgent<MillRequest, MillReply> {
    private final Mill mill;
    private final MillShop shop;
    private final Owner owner;
    private @Nullable MillBook book;

    public KilnAgent(String network, Mill mill, MillShop shop, Owner owner, Trace trace) {
        super(MillDialect.INSTANCE, network, mill.name(), owner, trace);
        this.mill = mill;
        this.shop = shop;
        this.owner = owner;
    }

    @Override
    protected void take(ACLMessage message, MillRequest request) {
        if (request instanceof MillCall call) {
            closeBook();
            book = new MillBook(mill, call, shop, owner);
        }
        MillBook open = book;
        if (open == null) {
            refuse(message, "no book is open");
            return;
        }
        if (request instanceof MillAward) {
            closeBook();
        }
        work(message, request, () -> open.answer(request));
    }

    @Override
    protected void closeBook() {
        if (book != null) {
            book.close();
            book = null;
        }
    }
}
