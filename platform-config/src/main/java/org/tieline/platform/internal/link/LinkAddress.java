package org.tieline.platform.internal.link;

import jade.mtp.TransportAddress;

/** Names a link within this JVM. It is never dialled. */
public record LinkAddress(String name) implements TransportAddress {
    public static final String SCHEME = "tieline";

    @Override
    public String getProto() {
        return SCHEME;
    }

    @Override
    public String getHost() {
        return name;
    }

    @Override
    public String getPort() {
        return "";
    }

    @Override
    public String getFile() {
        return "";
    }

    @Override
    public String getAnchor() {
        return "";
    }

    @Override
    public String toString() {
        return SCHEME + "://" + name;
    }
}
