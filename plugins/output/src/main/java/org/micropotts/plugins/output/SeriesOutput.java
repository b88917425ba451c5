package org.micropotts.plugins.output;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Motion;
import org.micropotts.api.output.Needs;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.RunResult;
import org.micropotts.api.output.Series;
import org.micropotts.api.output.StudyResult;
import org.micropotts.plugins.output.format.Csv;

/** Writes {@code series.csv}. Example: {@code series: {every: 10}}. */
@Plugin(
        name = "series",
        description =
                "series.csv: size, energies, the widest arc, shape, force and measures, sweep by sweep. Of a moving cell also track.csv, msd.csv and stays.csv, and of several tracks.csv.")
public record SeriesOutput(
        @Param(
                min = 1,
                description = "Sweeps between rows; by default they thin out, unless the cell changes with time")
        @Nullable
        Integer every)
        implements MeanCellOutput {
    @Override
    public void request(Needs needs) {
        if (every != null) {
            needs.seriesEvery(every);
        }
    }

    @Override
    public void write(RunResult run, ResultFiles files) throws IOException {
        CellResult cell = run.cell();
        files.write("series.csv", csv(cell.series()));
        Optional<Motion> first =
                cell.cells().stream().flatMap(one -> one.motion().stream()).findFirst();
        if (first.isPresent()) {
            files.write("tracks.csv", tracks(cell.cells(), first.get().track().columns()));
        }
        Motion motion = cell.motion().orElse(null);
        if (motion != null) {
            for (Map.Entry<String, Series> table : List.of(
                    Map.entry("track.csv", motion.track()),
                    Map.entry("msd.csv", motion.meanSquaredDisplacement()),
                    Map.entry("stays.csv", motion.stays()))) {
                if (table.getValue().rows() > 0) {
                    files.write(table.getKey(), csv(table.getValue()));
                }
            }
        }
    }

    private static ResultFiles.Content tracks(List<CellResult> cells, List<String> columns) {
        return Csv.table(Stream.concat(Stream.of("cell"), columns.stream()).toList(), table -> {
            for (int cell = 0; cell < cells.size(); cell++) {
                Series track = cells.get(cell).motion().map(Motion::track).orElse(null);
                for (int row = 0; track != null && row < track.rows(); row++) {
                    table.number(cell);
                    for (int column = 0; column < columns.size(); column++) {
                        table.number(track.value(row, column));
                    }
                    table.endRow();
                }
            }
        });
    }

    private static ResultFiles.Content csv(Series series) {
        List<String> columns = series.columns();
        return Csv.table(columns, table -> {
            for (int row = 0; row < series.rows(); row++) {
                for (int column = 0; column < columns.size(); column++) {
                    table.number(series.value(row, column));
                }
                table.endRow();
            }
        });
    }

    @Override
    public void writeStudy(StudyResult study, ResultFiles files) throws IOException {
        StudyTables.writeSeries(study, files);
    }
}
