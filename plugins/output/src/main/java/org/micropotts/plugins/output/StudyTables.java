package org.micropotts.plugins.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.micropotts.api.Quantity;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Condition;
import org.micropotts.api.output.Ensemble;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.Series;
import org.micropotts.api.output.StudyResult;
import org.micropotts.api.output.StudyRun;
import org.micropotts.plugins.output.format.Csv;

/** The tables of a study, in long form: each row begins with its variant and its scanned values. */
final class StudyTables {

    private StudyTables() {}

    /** One row for each run. */
    static ResultFiles.Content runs(StudyResult study) {
        List<String> header = new ArrayList<>(List.of("run"));
        header.addAll(conditionColumns(study));
        header.addAll(List.of("replicate", "seed", "status"));
        header.addAll(study.runs().iterator().next().numbers().keySet());
        header.add("message");
        return Csv.table(header, table -> {
            for (StudyRun run : study.runs()) {
                addCondition(table.number((double) run.number()), run.condition());
                table.number(run.replicate()).number((double) run.seed()).text(run.status());
                run.numbers().values().forEach(table::number);
                table.text(run.message()).endRow();
            }
        });
    }

    /** Writes the mean curves of all conditions, if they were kept. A condition without some term has gaps there. */
    static void writeSeries(StudyResult study, ResultFiles files) throws IOException {
        List<Map.Entry<Condition, Series>> curves = new ArrayList<>();
        Set<String> columns = new LinkedHashSet<>();
        for (Ensemble ensemble : study.ensembles()) {
            ensemble.cell().map(CellResult::series).ifPresent(series -> {
                curves.add(Map.entry(ensemble.condition(), series));
                columns.addAll(series.columns());
            });
        }
        if (curves.isEmpty()) {
            return;
        }
        List<String> header = conditionColumns(study);
        header.addAll(columns);
        files.write("series.csv", Csv.table(header, table -> {
            for (Map.Entry<Condition, Series> curve : curves) {
                Series series = curve.getValue();
                int[] own = columns.stream().mapToInt(series.columns()::indexOf).toArray();
                for (int row = 0; row < series.rows(); row++) {
                    addCondition(table, curve.getKey());
                    for (int column : own) {
                        table.number(column < 0 ? Double.NaN : series.value(row, column));
                    }
                    table.endRow();
                }
            }
        }));
    }

    private static List<String> conditionColumns(StudyResult study) {
        List<String> columns = new ArrayList<>(study.variants().isEmpty() ? List.of() : List.of("variant"));
        // A scan of the whole section would share its name with the runs' numbers.
        study.scan().keySet().forEach(path -> columns.add(path.equals("run") ? "scan.run" : path));
        return columns;
    }

    private static void addCondition(Csv table, Condition condition) {
        if (!condition.variant().isEmpty()) {
            table.text(condition.variant());
        }
        for (Quantity value : condition.values()) {
            String word = value.word();
            if (word == null) {
                table.precise(value.value());
            } else {
                table.text(word);
            }
        }
    }
}
