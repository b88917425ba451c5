package org.micropotts.engine.work.shard;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.run.OutputFailure;
import org.micropotts.engine.work.run.OutputWriter;

/** The folder of one run or one mean cell within a study's. */
record Subfolder(ResultFolder folder, String place, Consumer<String> warnings) {

    /** Lets the outputs write. A failure of an output is only a warning, but one of the disk is thrown. */
    void write(Scenario scenario, OutputWriter.Job job) throws IOException {
        AtomicReference<@Nullable IOException> unwritable = new AtomicReference<>();
        ResultFiles files = (name, content) -> {
            try {
                folder.within(place).write(name, content);
            } catch (IOException e) {
                unwritable.set(e);
                throw e;
            }
        };
        try {
            new OutputWriter(scenario.plugins().values(), 1).write(scenario.outputs(), files, job);
        } catch (OutputFailure | InputException e) {
            IOException cause = unwritable.get();
            if (cause != null) {
                throw cause;
            }
            warnings.accept(place + ": " + e.getMessage());
        }
    }
}
