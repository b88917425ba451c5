package org.micropotts.plugins.output;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.output.Needs;
import org.micropotts.api.output.Output;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.RunResult;
import org.micropotts.api.output.Series;
import org.micropotts.api.output.StudyResult;
import org.micropotts.plugins.output.format.Csv;

/** Writes {@code series.csv}. Example: {@code series: {every: 10}}. */
@Plugin(
        name = "series",
        description = "series.csv: area, perimeter, coverage, energies and the widest arc, sweep by sweep.")
public record SeriesOutput(
        @Param(min = 1, description = "Sweeps between rows; by default the rows thin out as the run goes on") @Nullable
        Integer every)
        implements Output {
    @Override
    public void request(Needs needs) {
        if (every != null) {
            needs.seriesEvery(every);
        }
    }

    @Override
    public void write(RunResult run, ResultFiles files) throws IOException {
        Series series = run.cell().series();
        List<String> columns = series.columns();
        files.write("series.csv", Csv.table(columns, table -> {
            for (int row = 0; row < series.rows(); row++) {
                for (int column = 0; column < columns.size(); column++) {
                    table.number(series.value(row, column));
                }
                table.endRow();
            }
        }));
    }

    @Override
    public void writeMean(RunResult mean, ResultFiles files) throws IOException {
        write(mean, files);
    }

    @Override
    public void writeStudy(StudyResult study, ResultFiles files) throws IOException {
        StudyTables.writeSeries(study, files);
    }
}
