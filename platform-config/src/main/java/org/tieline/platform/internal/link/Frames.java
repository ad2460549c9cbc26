package org.tieline.platform.internal.link;

import jade.lang.acl.ACLMessage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.Objects;

/** An ACL message on a link: its performative, three ids and its content. The link itself says who speaks to whom. */
final class Frames {
    private Frames() {}

    static byte[] pack(ACLMessage message) throws IOException {
        byte[] content = Acl.content(message);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(content.length + 64);
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeUTF(ACLMessage.getPerformative(message.getPerformative()));
        out.writeUTF(Objects.requireNonNullElse(message.getConversationId(), ""));
        out.writeUTF(Objects.requireNonNullElse(message.getReplyWith(), ""));
        out.writeUTF(Objects.requireNonNullElse(message.getInReplyTo(), ""));
        out.write(content);
        return bytes.toByteArray();
    }

    static ACLMessage unpack(byte[] frame) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(frame));
        int performative = ACLMessage.getInteger(in.readUTF());
        if (performative < 0) {
            throw new ProtocolException("it sent something that is not an ACL message");
        }
        String conversation = in.readUTF();
        String replyWith = in.readUTF();
        String inReplyTo = in.readUTF();
        ACLMessage message = Acl.message(performative, in.readAllBytes());
        message.setConversationId(conversation);
        message.setReplyWith(replyWith.isEmpty() ? null : replyWith);
        message.setInReplyTo(inReplyTo.isEmpty() ? null : inReplyTo);
        return message;
    }
}
