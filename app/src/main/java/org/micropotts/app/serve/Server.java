package org.micropotts.app.serve;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.micropotts.api.InputException;
import org.micropotts.app.serve.bench.InitialScenario;
import org.micropotts.app.serve.bench.Workbench;
import org.micropotts.engine.host.plugin.PluginThread;

/** Serves the page and its requests to one person, on the loopback interface alone. */
public final class Server implements AutoCloseable {
    private static final String API = "api/";
    private static final Map<String, String> TYPES =
            Map.of("js", "text/javascript; charset=utf-8", "css", "text/css; charset=utf-8", "svg", "image/svg+xml");

    private final HttpServer http;
    private final ExecutorService threads = Executors.newCachedThreadPool(PluginThread::new);
    private final Guard guard;
    private final Api api;

    private Server(HttpServer http, Api api) {
        this.http = http;
        this.api = api;
        this.guard = new Guard(http.getAddress().getPort());
    }

    /** Starts to listen; port 0 takes a free one. */
    public static Server start(int port, Workbench workbench, InitialScenario opening) throws IOException {
        // Nagle's algorithm would delay each small response by some 40 ms, and make sliders lag.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        Server server =
                new Server(HttpServer.create(new InetSocketAddress(loopback, port), 0), new Api(workbench, opening));
        server.http.createContext("/", server::handle);
        server.http.setExecutor(server.threads);
        server.http.start();
        return server;
    }

    /** The address of the page, with the token. */
    public URI address() {
        InetSocketAddress bound = http.getAddress();
        return URI.create(
                "http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/?token=" + guard.token());
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdownNow();
    }

    private void handle(HttpExchange request) throws IOException {
        Exchange exchange = new Exchange(request);
        try {
            String path = guard.admit(exchange);
            if (path.startsWith(API)) {
                api.answer(path.substring(API.length()), exchange);
            } else {
                sendPart(path, exchange);
            }
        } catch (Refusal refusal) {
            exchange.sendText(refusal.status(), describe(refusal));
        } catch (InputException fault) {
            exchange.sendText(Refusal.BAD_REQUEST, describe(fault));
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError failure) {
            exchange.sendText(500, describe(failure));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            request.close();
        }
    }

    private void sendPart(String name, Exchange exchange) throws IOException {
        exchange.require("GET");
        if (name.isEmpty()) {
            String page = new String(part("index.html"), StandardCharsets.UTF_8).replace("@TOKEN@", guard.token());
            exchange.send(200, "text/html; charset=utf-8", page.getBytes(StandardCharsets.UTF_8));
            return;
        }
        String type = name.matches("[a-z-]+\\.[a-z]+") ? TYPES.get(name.substring(name.indexOf('.') + 1)) : null;
        if (type == null) {
            throw noSuchPart();
        }
        exchange.send(200, type, part(name));
    }

    private static byte[] part(String name) throws IOException {
        try (InputStream in = Server.class.getResourceAsStream("page/" + name)) {
            if (in == null) {
                throw noSuchPart();
            }
            return in.readAllBytes();
        }
    }

    private static Refusal noSuchPart() {
        return new Refusal(Refusal.NOT_FOUND, "The page has no such part.");
    }

    /** Our own exceptions are worded for users; others need their class to make sense. */
    static String describe(Throwable failure) {
        String message = failure.getMessage();
        return message != null && failure.getClass().getName().startsWith("org.micropotts.")
                ? message
                : failure.toString();
    }
}
