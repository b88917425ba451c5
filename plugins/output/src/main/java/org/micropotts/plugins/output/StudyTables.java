package org.micropotts.plugins.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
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

    /** The first column that the first release lacked. It and all after it go last, as scripts may count columns. */
    private static final String FIRST_ADDED = "centroid_x_um";

    private StudyTables() {}

    static List<String> released(Collection<String> columns) {
        return columns.stream().takeWhile(name -> !name.equals(FIRST_ADDED)).toList();
    }

    /** One row for each run. */
    static ResultFiles.Content runs(StudyResult study) {
        List<String> header = new ArrayList<>(List.of("run"));
        header.addAll(conditionColumns(study));
        header.addAll(List.of("replicate", "seed", "status"));
        List<String> numbers =
                List.copyOf(study.runs().iterator().next().numbers().keySet());
        int beforeMessage = released(numbers).size();
        header.addAll(numbers.subList(0, beforeMessage));
        header.add("message");
        header.addAll(numbers.subList(beforeMessage, numbers.size()));
        return Csv.table(header, table -> {
            for (StudyRun run : study.runs()) {
                addCondition(table.number((double) run.number()), run.condition());
                table.number(run.replicate()).number((double) run.seed()).text(run.status());
                List<Double> values = List.copyOf(run.numbers().values());
                values.subList(0, beforeMessage).forEach(table::number);
                table.text(run.message());
                values.subList(beforeMessage, values.size()).forEach(table::number);
                table.endRow();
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
                columns.addAll(released(series.columns()));
            });
        }
        if (curves.isEmpty()) {
            return;
        }
        curves.forEach(curve -> columns.addAll(curve.getValue().columns()));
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
        // A scan of the section 'run' would clash with the column 'run'.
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
