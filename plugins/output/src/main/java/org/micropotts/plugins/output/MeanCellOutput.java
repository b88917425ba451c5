package org.micropotts.plugins.output;

import java.io.IOException;
import org.micropotts.api.output.Output;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.RunResult;

/** An output that writes the mean cell of a study's condition as it writes a single run. */
interface MeanCellOutput extends Output {
    @Override
    default void writeMean(RunResult mean, ResultFiles files) throws IOException {
        write(mean, files);
    }
}
