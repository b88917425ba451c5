package org.micropotts.engine.check;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import org.micropotts.api.output.Output;
import org.micropotts.api.output.RunResult;
import org.micropotts.engine.host.scenario.Requests;

/** Lets an output write the results of a small run without a gel. */
final class OutputChecks {
    private OutputChecks() {}

    static void run(Output output, Findings findings) {
        findings.run("files", () -> {
            Requests requests = new Requests();
            if (requests.ask(output)) {
                throw Findings.warning("not tried, because it needs a gel; try it in a run");
            }
            RunResult run = SampleRun.simulate(requests.recording());
            Map<String, ByteBuffer> files = written(output, run);
            if (files.isEmpty()) {
                throw Findings.warning("it wrote none for a cell with an arc, without a gel");
            } else if (!files.equals(written(output, run))) {
                throw Findings.failure("it wrote other bytes for the same run; keep no state, and write no date");
            }
            return "it writes " + String.join(", ", files.keySet()) + ", the same bytes each time";
        });
    }

    private static Map<String, ByteBuffer> written(Output output, RunResult run) throws IOException {
        Map<String, ByteBuffer> files = new TreeMap<>();
        output.write(run, (name, content) -> {
            if (name.isBlank() || name.startsWith(".") || name.contains("/") || name.contains("\\")) {
                throw Findings.failure("'%s' is no plain file name", name);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            content.writeTo(bytes);
            files.put(name, ByteBuffer.wrap(bytes.toByteArray()));
        });
        return files;
    }
}
