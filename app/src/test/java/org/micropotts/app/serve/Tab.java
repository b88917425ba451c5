package org.micropotts.app.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.micropotts.app.serve.bench.Workbench;

/** Talks to a server as the page does. */
public final class Tab implements AutoCloseable {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final URI api;
    private final InputStream stream;
    private final BufferedReader events;
    private final JsonObject opened;

    /** Throws an IOException with the server's words if it refuses. */
    public Tab(URI address) throws IOException, InterruptedException {
        api = address.resolve("/" + address.getQuery().substring("token=".length()) + "/api/");
        HttpResponse<InputStream> response =
                CLIENT.send(request("session", new byte[0]), HttpResponse.BodyHandlers.ofInputStream());
        stream = response.body();
        events = new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8));
        if (response.statusCode() != 200) {
            throw new IOException(response.statusCode() + " " + events.readLine());
        }
        opened = next("opened");
    }

    public JsonObject opened() {
        return opened;
    }

    public HttpResponse<String> post(String route, String query, byte[] body) throws IOException, InterruptedException {
        return CLIENT.send(
                request(route + "?session=" + opened.get("session").getAsString() + "&" + query, body),
                HttpResponse.BodyHandlers.ofString());
    }

    /** Expects success, and returns the answer. */
    public String post(String route, String query) throws IOException, InterruptedException {
        HttpResponse<String> response = post(route, query, new byte[0]);
        assertEquals(200, response.statusCode(), response.body());
        return response.body();
    }

    /** Returns the review. */
    public JsonObject apply(String text, Workbench.Change... changes) throws IOException, InterruptedException {
        HttpResponse<String> response = post(
                "scenario",
                "",
                new Gson().toJson(Map.of("text", text, "changes", changes)).getBytes(StandardCharsets.UTF_8));
        assertEquals(200, response.statusCode(), response.body());
        return JsonParser.parseString(response.body()).getAsJsonObject();
    }

    /** Passes over other events. */
    public JsonObject next(String type) throws IOException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        for (String line = events.readLine(); line != null && System.nanoTime() < deadline; line = events.readLine()) {
            JsonObject event =
                    line.isEmpty() ? null : JsonParser.parseString(line).getAsJsonObject();
            if (event != null && event.get("type").getAsString().equals(type)) {
                return event;
            }
        }
        throw new IOException("No event '" + type + "' came");
    }

    /** The next frame whose snapshot meets a condition. */
    public JsonObject frameWith(Predicate<JsonObject> condition) throws IOException {
        JsonObject frame = next("frame");
        while (!condition.test(frame.getAsJsonObject("snapshot"))) {
            frame = next("frame");
        }
        return frame;
    }

    private HttpRequest request(String route, byte[] body) {
        return HttpRequest.newBuilder(api.resolve(route))
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
