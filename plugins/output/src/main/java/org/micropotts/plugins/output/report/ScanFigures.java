package org.micropotts.plugins.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.micropotts.api.Quantity;
import org.micropotts.api.output.Condition;
import org.micropotts.api.output.Ensemble;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.StudyResult;
import org.micropotts.plugins.output.draw.Colours;
import org.micropotts.plugins.output.figure.Plot;
import org.micropotts.plugins.output.format.Numbers;

/** The means of a scan against its last numeric path, with a curve for each variant and each value of the other paths. */
final class ScanFigures {
    private static final int MOST_CURVES = 7;
    private static final int MOST_MARKERS = 60;

    private ScanFigures() {}

    static void addTo(Page page, StudyResult study, List<Ensemble> ensembles) {
        List<String> paths = List.copyOf(study.scan().keySet());
        int axis = IntStream.range(0, paths.size())
                .filter(index ->
                        ensembles.stream().allMatch(one -> value(one, index).word() == null))
                .filter(index ->
                        ensembles.stream().anyMatch(one -> !value(one, index).equals(value(ensembles.get(0), index))))
                .max()
                .orElse(-1);
        Map<String, String> quantities = StudyReport.plotted(study);
        quantities
                .keySet()
                .removeIf(name -> ensembles.stream()
                        .noneMatch(one ->
                                Double.isFinite(StudyReport.mean(one, name).mean())));
        if (axis < 0 || quantities.isEmpty()) {
            return;
        }
        Map<String, List<Ensemble>> curves = new LinkedHashMap<>();
        for (Ensemble ensemble : ensembles) {
            curves.computeIfAbsent(label(ensemble.condition(), axis), label -> new ArrayList<>())
                    .add(ensemble);
        }
        curves.values()
                .forEach(curve -> curve.sort(
                        Comparator.comparingDouble(one -> value(one, axis).value())));
        List<String> shown = StudyReport.evenly(List.copyOf(curves.keySet()), MOST_CURVES);
        String note =
                shown.size() < curves.size() ? " It shows " + shown.size() + " of " + curves.size() + " curves." : "";
        if (paths.size() > 1) {
            List<String> others = new ArrayList<>(paths);
            others.remove(axis);
            note += " The legend gives " + String.join(", ", others) + ".";
        }
        String unit = study.scan().getOrDefault(paths.get(axis), "");
        String xLabel = paths.get(axis) + (unit.isEmpty() ? "" : " (" + unit + ")");
        Gallery gallery = page.section("Scan").gallery();
        for (Map.Entry<String, String> quantity : quantities.entrySet()) {
            String name = quantity.getKey();
            Plot plot = new Plot(xLabel, quantity.getValue()).logarithmicX();
            for (int i = 0; i < shown.size(); i++) {
                add(plot, shown.get(i), Colours.curve(i), curves.getOrDefault(shown.get(i), List.of()), axis, name);
            }
            String errors = StudyReport.hasErrors(ensembles, name) ? ", with standard errors." : ".";
            gallery.add(
                    name.equals("arc_radius_um") ? plot.withoutSpikes() : plot, quantity.getValue() + errors + note);
        }
    }

    private static void add(Plot plot, String label, int colour, List<Ensemble> curve, int axis, String name) {
        double[] x = curve.stream().mapToDouble(one -> value(one, axis).value()).toArray();
        List<Estimate> means =
                curve.stream().map(one -> StudyReport.mean(one, name)).toList();
        double[] y = means.stream().mapToDouble(Estimate::mean).toArray();
        double[] errors = means.stream().mapToDouble(Estimate::error).toArray();
        if (x.length > MOST_MARKERS) {
            plot.line(label, colour, x, y, errors);
        } else {
            plot.line("", colour, x, y).markers(label, colour, x, y, errors);
        }
    }

    private static Quantity value(Ensemble ensemble, int axis) {
        return ensemble.condition().values().get(axis);
    }

    private static String label(Condition condition, int without) {
        List<String> words = new ArrayList<>(condition.variant().isEmpty() ? List.of() : List.of(condition.variant()));
        for (int axis = 0; axis < condition.values().size(); axis++) {
            Quantity value = condition.values().get(axis);
            if (axis != without) {
                words.add(value.word() == null ? Numbers.significant(value.value(), 6) : value.word());
            }
        }
        return String.join(", ", words);
    }

    /** The variant and all values of a condition, without paths or units. */
    static String label(Condition condition) {
        return label(condition, -1);
    }
}
