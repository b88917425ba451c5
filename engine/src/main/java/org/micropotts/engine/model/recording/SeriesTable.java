package org.micropotts.engine.model.recording;

import java.util.List;
import org.micropotts.api.output.Series;

/** A series that is held row by row. */
public record SeriesTable(List<String> columns, List<double[]> values) implements Series {
    @Override
    public int rows() {
        return values.size();
    }

    @Override
    public double value(int row, int column) {
        return values.get(row)[column];
    }
}
