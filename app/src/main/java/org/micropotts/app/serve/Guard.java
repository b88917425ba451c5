package org.micropotts.app.serve;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Admits only our own page. The token keeps out other users of the machine, the check of Host prevents DNS rebinding,
 * and that of Origin keeps out other pages in the same browser. The token travels in the path, since a cookie would go
 * to every port.
 */
final class Guard {
    private final String token;
    private final Set<String> hosts = new HashSet<>();

    Guard(int port) {
        byte[] secret = new byte[16];
        new SecureRandom().nextBytes(secret);
        token = HexFormat.of().formatHex(secret);
        for (String name : List.of("127.0.0.1", "localhost")) {
            hosts.add(name + ":" + port);
            if (port == 80) {
                hosts.add(name);
            }
        }
    }

    String token() {
        return token;
    }

    /** Returns the path after the token, which is empty for the page itself. */
    String admit(Exchange exchange) {
        List<String> host = exchange.headers("Host");
        if (host.size() != 1 || !hosts.contains(host.get(0).toLowerCase(Locale.ROOT))) {
            throw new Refusal(
                    Refusal.FORBIDDEN,
                    "Refused: the Host is not this server's. Through a tunnel, use the same port at both ends.");
        }
        if (!exchange.headers("Origin").stream().allMatch(("http://" + host.get(0))::equalsIgnoreCase)) {
            throw new Refusal(Refusal.FORBIDDEN, "Refused: the request comes from another page's Origin.");
        }
        String[] parts = exchange.path().split("/", 3);
        String offered = parts.length == 3 ? parts[1] : exchange.path().equals("/") ? exchange.query("token") : "";
        if (!MessageDigest.isEqual(offered.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8))) {
            throw new Refusal(
                    Refusal.FORBIDDEN,
                    "Refused: the token is missing or wrong. Open the whole address that micropotts serve printed.");
        }
        return parts.length == 3 ? parts[2] : "";
    }
}
