package org.micropotts.app.serve;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.app.serve.bench.InitialScenario;
import org.micropotts.app.serve.bench.Workbench;

/** The requests of the page. Each is a POST, and all but the first name their session. */
final class Api {
    private static final long FRAME_NANOS = 1_000_000_000 / 30;

    private final Workbench workbench;
    private final InitialScenario opening;
    private final Map<String, Session> sessions = new ConcurrentHashMap<>();
    private final Semaphore freeTabs = new Semaphore(Limits.TABS);
    private final Semaphore freeCells = new Semaphore(Limits.CELLS);

    Api(Workbench workbench, InitialScenario opening) {
        this.workbench = workbench;
        this.opening = opening;
    }

    void answer(String route, Exchange exchange) throws IOException, InterruptedException {
        exchange.require("POST");
        if (route.equals("session")) {
            hold(exchange);
            return;
        }
        Session session = sessions.get(exchange.query("session"));
        if (session == null) {
            throw new Refusal(Refusal.NOT_FOUND, "This tab's session has ended. Reload the page.");
        }
        switch (route) {
            case "scenario" ->
                exchange.sendJson(session.apply(Wire.decodeEdit(exchange.body(Limits.REQUEST_BYTES, "The scenario"))));
            case "field" ->
                exchange.sendJson(runner(session, exchange)
                        .flatMap(runner -> field(runner, exchange.query("kind")))
                        .map(Wire::thinned)
                        .orElse(null));
            case "download" -> {
                CellRunner runner = runner(session, exchange)
                        .orElseThrow(
                                () -> new Refusal(Refusal.NOT_FOUND, "The cell has just been replaced. Try again."));
                exchange.send(200, "application/octet-stream", runner.findings().file(exchange.query("name")));
            }
            default -> {
                command(route, session, exchange);
                exchange.sendText(200, "");
            }
        }
    }

    private static void command(String route, Session session, Exchange exchange) throws IOException {
        switch (route) {
            case "pause" -> session.setPaused(true);
            case "resume" -> session.setPaused(false);
            case "step" -> session.step();
            case "restart" -> session.restart();
            case "pace" ->
                session.setPace(Stream.of(Pace.values())
                        .filter(pace -> pace.name().equals(exchange.query("pace")))
                        .findFirst()
                        .orElseThrow(() -> new Refusal(Refusal.BAD_REQUEST, "There is no such pace.")));
            case "upload" -> session.upload(exchange.query("name"), exchange.body(Limits.UPLOAD_BYTES, "The upload"));
            default -> throw new Refusal(Refusal.NOT_FOUND, "There is no such request.");
        }
    }

    private static Optional<CellRunner> runner(Session session, Exchange exchange) {
        return session.runners().stream()
                .filter(runner -> exchange.query("cell")
                        .equals(Integer.toString(runner.substrate().id())))
                .findFirst();
    }

    private static Optional<VectorField> field(CellRunner runner, String kind) {
        try {
            return switch (kind) {
                case "traction" -> runner.findings().traction();
                case "displacement" -> runner.findings().displacement();
                default -> throw new Refusal(Refusal.BAD_REQUEST, "There is no such field.");
            };
        } catch (CancellationException replaced) {
            return Optional.empty();
        }
    }

    /** Keeps a session for as long as its tab takes the events. */
    private void hold(Exchange exchange) throws IOException, InterruptedException {
        // Wait a little: a reloaded tab asks for a session before its old one is seen to be closed.
        if (!freeTabs.tryAcquire(1, TimeUnit.SECONDS)) {
            throw new Refusal(
                    Refusal.TOO_MANY,
                    "At most " + Limits.TABS + " tabs may be open at once. Close one, and reload this page.");
        }
        String id = UUID.randomUUID().toString();
        try (Session session = new Session(workbench, opening.files(), freeCells)) {
            sessions.put(id, session);
            byte[] opened = Wire.encode(new Wire.Opened(
                    "opened",
                    id,
                    workbench.catalog(),
                    opening.text(),
                    opening.files().keySet(),
                    Limits.UPLOAD_BYTES));
            OutputStream out = exchange.stream("application/x-ndjson");
            out.write(opened);
            sendEvents(session, out);
        } finally {
            sessions.remove(id);
            freeTabs.release();
        }
    }

    /** Ends by an exception, when the tab or the server is closed. */
    private static void sendEvents(Session session, OutputStream out) throws IOException, InterruptedException {
        List<CellRunner> shown = List.of();
        while (true) {
            long start = System.nanoTime();
            List<CellRunner> runners = session.runners();
            if (!runners.equals(shown)) {
                out.write(Wire.encode(new Wire.CellsEvent(
                        "cells", runners.stream().map(CellRunner::substrate).toList())));
                shown = runners;
            }
            for (CellRunner runner : runners) {
                for (Record event : runner.news().stream().toList()) {
                    out.write(Wire.encode(event));
                }
            }
            // Write even if there is no event, since only a failed write shows that the tab has closed.
            out.write('\n');
            out.flush();
            TimeUnit.NANOSECONDS.sleep(Math.max(1_000_000, FRAME_NANOS - (System.nanoTime() - start)));
        }
    }
}
