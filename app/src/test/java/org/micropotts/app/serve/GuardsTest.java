package org.micropotts.app.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each guard, against a server of the test's own. */
@Timeout(120)
class GuardsTest {
    private static final String ENDLESS = Servers.SMALL_U.replace("seed: 1", "seed: 1, sweeps: 1000000000");

    private Server server;
    private URI address;
    private String token;

    @BeforeEach
    void start() throws IOException {
        server = Servers.start(Servers.SMALL_U);
        address = server.address();
        token = address.getQuery().substring("token=".length());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    /** Sends the headers as they are, always to our own server. */
    private String send(String request, String... headers) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            String head = Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining());
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + head + "Connection: close\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private String host() {
        return "Host: " + address.getAuthority();
    }

    private static void assertAnswer(int status, String words, String answer) {
        assertTrue(answer.startsWith("HTTP/1.1 " + status) && answer.contains(words), answer);
    }

    private static String problems(JsonObject review) {
        return review.get("problems").toString();
    }

    @Test
    void itListensOnLoopbackAndServesThePageToItsToken() throws IOException {
        assertEquals("127.0.0.1", address.getHost());
        assertAnswer(200, "default-src 'none'", send("GET /?token=" + token, host()));
        assertAnswer(200, "export", send("GET /" + token + "/dom.js", "Host: localhost:" + address.getPort()));
        try (Server other = Servers.start("")) {
            assertNotEquals(address.getQuery(), other.address().getQuery());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /",
                "GET /?token=",
                "GET /?token=0123",
                "GET /main.js",
                "GET /0123/main.js",
                "POST /api/session",
                "POST /0123/api/session"
            })
    void withoutTheTokenThereIsNothing(String request) throws IOException {
        String answer = send(request, host());
        assertAnswer(403, "token", answer);
        assertFalse(answer.contains(token));
    }

    @Test
    void anotherHostIsRefused() throws IOException {
        String request = "GET /?token=" + token;
        assertAnswer(403, "Host", send(request, "Host: other.invalid:" + address.getPort()));
        assertAnswer(403, "Host", send(request, "Host: 127.0.0.1"));
        assertAnswer(403, "Host", send(request, host(), "Host: other.invalid"));
        assertAnswer(403, "Host", send(request));
    }

    @Test
    void anotherOriginIsRefused() throws IOException {
        String request = "POST /" + token + "/api/pause";
        for (String origin :
                List.of("http://other.invalid", "null", "http://127.0.0.1", "https://" + address.getAuthority())) {
            assertAnswer(403, "Origin", send(request, host(), "Origin: " + origin));
        }
        assertAnswer(404, "session", send(request, host(), "Origin: http://" + address.getAuthority()));
    }

    @Test
    void onlyThePagesOwnPartsAreServedAndOnlyAPostActs() throws IOException {
        for (String name : List.of("../Server.class", "..%2fpage%2fmain.js", "../page/main.js", "absent.js")) {
            assertAnswer(404, "no such part", send("GET /" + token + "/" + name, host()));
        }
        assertAnswer(405, "POST", send("GET /" + token + "/api/session", host()));
    }

    @Test
    void aPostedScenarioReadsNoFile(@TempDir Path folder) throws Exception {
        Path base = Files.writeString(folder.resolve("base.yaml"), Servers.SMALL_U);
        Path outline = Files.writeString(folder.resolve("outline.csv"), "x_um,y_um\n0,0\n20,0\n20,20\n0,20\n");
        try (Tab tab = new Tab(address)) {
            for (UnaryOperator<Path> spelling :
                    List.<UnaryOperator<Path>>of(path -> path, Path.of("").toAbsolutePath()::relativize)) {
                String pattern = "{type: outline, pixel-size: 1 um, file: '" + spelling.apply(outline) + "'}";
                for (String text : List.of(
                        "extends: '" + spelling.apply(base) + "'",
                        Servers.SMALL_U.replace("{type: u, width: 20 um}", pattern),
                        Servers.SMALL_U + "variants: {a: {pattern: " + pattern + "}}")) {
                    assertTrue(problems(tab.apply(text)).contains("was supplied"), text);
                }
            }
            // The same scenario is sound once its base has been uploaded.
            tab.post(
                    "upload",
                    "name=" + URLEncoder.encode(base.toString(), StandardCharsets.UTF_8),
                    Files.readAllBytes(base));
            assertEquals("[]", problems(tab.apply("extends: '" + base + "'")));
        }
    }

    @Test
    void anUploadIsNeverWrittenAndStaysInItsTab(@TempDir Path folder) throws Exception {
        Path target = folder.resolve("base.yaml");
        try (Tab tab = new Tab(address);
                Tab other = new Tab(address)) {
            tab.post(
                    "upload",
                    "name=" + URLEncoder.encode(target.toString(), StandardCharsets.UTF_8),
                    Servers.SMALL_U.getBytes(StandardCharsets.UTF_8));
            assertFalse(Files.exists(target));
            assertTrue(problems(other.apply("extends: '" + target + "'")).contains("was supplied"));
        }
    }

    @Test
    void uploadsHaveLimits() throws Exception {
        try (Tab tab = new Tab(address)) {
            HttpResponse<String> tooLarge = tab.post("upload", "name=a", new byte[Limits.UPLOAD_BYTES + 1]);
            assertEquals(
                    "413 The upload is larger than the limit of 32 MB.", tooLarge.statusCode() + " " + tooLarge.body());
            for (int i = 0; i < Limits.UPLOADS_PER_TAB; i++) {
                assertEquals(
                        200,
                        tab.post("upload", "name=" + i, new byte[i < 3 ? Limits.UPLOAD_BYTES : 0])
                                .statusCode());
            }
            assertEquals(413, tab.post("upload", "name=one-more", new byte[0]).statusCode());
            assertEquals(413, tab.post("upload", "name=5", new byte[1]).statusCode());
        }
    }

    @Test
    void latticeAndVariantsHaveLimits() throws Exception {
        try (Tab tab = new Tab(address)) {
            assertTrue(problems(tab.apply(Servers.SMALL_U.replace("0.3 um", "0.3 um, size: 310 um")))
                    .contains("limit is 1024 × 1024"));
            assertTrue(problems(tab.apply(Servers.SMALL_U.replace("seed: 1,", "seed: 1, attempts-per-sweep: 2e9,")))
                    .contains("limit is 10000000"));
            assertTrue(problems(tab.apply(Servers.SMALL_U + "variants: {a: , b: , c: , d: , e: }"))
                    .contains("1 to 4 named variants"));
        }
    }

    @Test
    void aMalformedRequestIsNamed() throws Exception {
        try (Tab tab = new Tab(address)) {
            for (String body : List.of(
                    "",
                    "{",
                    "[]",
                    "{}",
                    "{\"text\": \"\", \"changes\": [null]}",
                    "{\"text\": \"\", \"changes\": [{}]}")) {
                assertEquals(
                        400,
                        tab.post("scenario", "", body.getBytes(StandardCharsets.UTF_8))
                                .statusCode(),
                        body);
            }
            assertEquals(
                    413,
                    tab.post("scenario", "", new byte[Limits.REQUEST_BYTES + 1]).statusCode());
        }
    }

    @Test
    void tabsAndCellsHaveLimitsWhichAClosedTabFrees() throws Exception {
        String four = ENDLESS + "variants: {a: , b: , c: , d: }";
        List<Tab> tabs = new ArrayList<>();
        for (int i = 0; i < Limits.TABS; i++) {
            tabs.add(new Tab(address));
            tabs.get(i).post("pause", "");
        }
        assertTrue(assertThrows(IOException.class, () -> new Tab(address))
                .getMessage()
                .startsWith("429 At most 4 tabs"));
        assertEquals("[]", problems(tabs.get(0).apply(four)));
        assertTrue(problems(tabs.get(1).apply(four)).contains("6 cells at once"));
        tabs.get(0).close();
        while (!problems(tabs.get(1).apply(four)).equals("[]")) {
            Thread.sleep(20);
        }
        new Tab(address).close();
    }

    @Test
    void aClosedTabEndsItsRun() throws Exception {
        Thread cell;
        try (Tab tab = new Tab(address)) {
            tab.apply(ENDLESS);
            String name = "cell-"
                    + tab.frameWith(snapshot -> snapshot.get("sweep").getAsLong() > 0)
                            .get("id");
            cell = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().equals(name))
                    .findFirst()
                    .orElseThrow();
        }
        cell.join(30_000);
        assertFalse(cell.isAlive());
    }
}
