package org.tieline.platform;

import jade.core.Profile;
import jade.imtp.leap.ICP;
import jade.imtp.leap.ICPException;
import jade.imtp.leap.JICP.JICPProtocol;
import jade.imtp.leap.TransportProtocol;
import jade.mtp.TransportAddress;

/** Takes the place of JADE's transport between containers and opens nothing, so no container can ever join. */
public final class ClosedPeer implements ICP {
    @Override
    public TransportAddress activate(Listener listener, String id, Profile profile) {
        return getProtocol().buildAddress("127.0.0.1", "0", null, null);
    }

    @Override
    public void deactivate() {}

    @Override
    public byte[] deliverCommand(TransportAddress address, byte[] command, boolean fresh) throws ICPException {
        throw new ICPException("this platform has one container");
    }

    @Override
    public TransportProtocol getProtocol() {
        return JICPProtocol.getInstance();
    }
}
