package org.micropotts.app.serve;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One request and its answer. */
record Exchange(HttpExchange http) {
    static final String TEXT = "text/plain; charset=utf-8";

    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    String path() {
        return Objects.requireNonNullElse(http.getRequestURI().getRawPath(), "");
    }

    List<String> headers(String name) {
        return http.getRequestHeaders().getOrDefault(name, List.of());
    }

    void require(String method) {
        if (!http.getRequestMethod().equals(method)) {
            http.getResponseHeaders().set("Allow", method);
            throw new Refusal(Refusal.WRONG_METHOD, "Expected " + method + ".");
        }
    }

    /** A parameter of the address; empty if it is missing. */
    String query(String name) {
        for (String pair : Objects.requireNonNullElse(http.getRequestURI().getRawQuery(), "")
                .split("&", -1)) {
            if (pair.startsWith(name + "=")) {
                return URLDecoder.decode(pair.substring(name.length() + 1), StandardCharsets.UTF_8);
            }
        }
        return "";
    }

    /** Reads no more than the limit, whatever length the request claims. */
    byte[] body(int limit, String what) throws IOException {
        byte[] body = http.getRequestBody().readNBytes(limit + 1);
        if (body.length > limit) {
            throw new Refusal(
                    Refusal.TOO_LARGE, what + " is larger than the limit of " + limit / Limits.MEGABYTE + " MB.");
        }
        return body;
    }

    void sendJson(@Nullable Object value) throws IOException {
        send(200, "application/json", Wire.encode(value));
    }

    void sendText(int status, String text) throws IOException {
        // If the response has begun, its status cannot change, so it is only closed.
        if (http.getResponseCode() < 0) {
            send(status, TEXT, text.getBytes(StandardCharsets.UTF_8));
        }
    }

    void send(int status, String type, byte[] body) throws IOException {
        boolean empty = body.length == 0 || http.getRequestMethod().equals("HEAD");
        begin(status, type, empty ? -1 : body.length);
        if (!empty) {
            http.getResponseBody().write(body);
        }
    }

    /** Begins a streamed response of unknown length. */
    OutputStream stream(String type) throws IOException {
        begin(200, type, 0);
        return http.getResponseBody();
    }

    private void begin(int status, String type, long length) throws IOException {
        Headers headers = http.getResponseHeaders();
        headers.set("Content-Type", type);
        headers.set("Content-Security-Policy", POLICY);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        headers.set("Referrer-Policy", "same-origin");
        headers.set("Cache-Control", "no-store");
        http.sendResponseHeaders(status, length);
    }
}
