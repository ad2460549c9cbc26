package org.tieline.platform.internal.link;

import jade.core.AID;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.LEAPACLCodec;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The fixed slots of every message between master and site. */
public final class Acl {
    /** Raised with any change that an older site or master would misread. */
    public static final int VERSION = 1;

    public static final String ONTOLOGY = "tieline-" + VERSION;

    private Acl() {}

    /** Content is always bytes: JADE would encode a string in the platform's charset. */
    public static ACLMessage message(int performative, byte[] content) {
        ACLMessage message = new ACLMessage(performative);
        message.setOntology(ONTOLOGY);
        message.setLanguage("json");
        message.setByteSequenceContent(content);
        return message;
    }

    /** Addresses a message for JADE to deliver on the sender's thread, which saves a hand-over and never blocks. */
    public static ACLMessage express(ACLMessage message, AID receiver) {
        message.addReceiver(receiver);
        message.addUserDefinedParameter(ACLMessage.SYNCH_DELIVERY, "true");
        message.addUserDefinedParameter(ACLMessage.IGNORE_FAILURE, "true");
        if (receiver.getName().endsWith(Link.FOREIGN)) {
            message.setDefaultEnvelope();
            message.getEnvelope().setAclRepresentation(LEAPACLCodec.NAME);
        }
        return message;
    }

    public static byte[] content(ACLMessage message) {
        if (message.hasByteSequenceContent()) {
            return message.getByteSequenceContent();
        }
        return Objects.requireNonNullElse(message.getContent(), "").getBytes(StandardCharsets.UTF_8);
    }
}
