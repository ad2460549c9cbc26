package org.tieline.platform.internal.link;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a master listens. */
public record Endpoint(String host, int port) {
    private static final Pattern FORM = Pattern.compile("(?:\\[([^\\]]+)]|([^:\\[\\]\\s]+)):(\\d{1,5})");

    public static Endpoint parse(String text) throws IOException {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(3)) > 65_535) {
            throw new IOException("\"" + text + "\" is not an address; write HOST:PORT, as in 127.0.0.1:7400");
        }
        return new Endpoint(parts.group(parts.group(1) == null ? 2 : 1), Integer.parseInt(parts.group(3)));
    }

    /** Looks the host up. Without keys, only an address that stays on this machine is allowed. */
    InetSocketAddress resolve(boolean keys) throws IOException {
        InetAddress address;
        try {
            address = InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new IOException("the host \"" + host + "\" is unknown; check its spelling", e);
        }
        if (!keys && !address.isLoopbackAddress()) {
            throw new IOException(this + " reaches beyond this machine, which needs keys; make them with"
                    + " `tieline keys` and pass --keys, or use 127.0.0.1");
        }
        return new InetSocketAddress(address, port);
    }

    @Override
    public String toString() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
