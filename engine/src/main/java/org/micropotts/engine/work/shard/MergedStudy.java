package org.micropotts.engine.work.shard;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Condition;
import org.micropotts.api.output.Ensemble;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.RunResult;
import org.micropotts.api.output.StudyResult;
import org.micropotts.api.output.StudyRun;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.measure.Gauge;
import org.micropotts.engine.model.motion.TrackAnalysis;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.ensemble.CellSums;
import org.micropotts.engine.work.ensemble.MeanCell;
import org.micropotts.engine.work.ensemble.RowMeans;
import org.micropotts.engine.work.ensemble.RunRow;
import org.micropotts.engine.work.run.CompletedRun;
import org.micropotts.engine.work.run.OutputWriter;
import org.micropotts.engine.work.run.RunRecords;
import org.micropotts.engine.work.study.Study;

/** A study whose shards have all finished, read from their journals. */
public final class MergedStudy implements StudyResult {

    private record StoredRun(
            long number, Condition condition, int replicate, long seed, RunRow row, List<String> further)
            implements StudyRun {
        @Override
        public String status() {
            return row.status();
        }

        @Override
        public String message() {
            return row.message();
        }

        @Override
        public Map<String, Double> numbers() {
            return row.numbers(further);
        }
    }

    private final Study study;
    private final StudyPlan plan;
    private final ResultFolder folder;
    private final double seconds;
    private @Nullable List<String> further;

    /** Throws an {@link InputException} if a checkpoint or journal is damaged. */
    public MergedStudy(Study study, StudyPlan plan, ResultFolder folder) throws IOException {
        this.study = study;
        this.plan = plan;
        this.folder = folder;
        double sum = 0;
        for (Shard shard : plan.all()) {
            ShardState state = ShardState.read(folder.path(), shard, plan, study);
            if (state.next != shard.to(study)) {
                throw new IllegalStateException("The shard " + shard + " has not finished");
            }
            Journal.verify(folder.path(), shard, state.journal);
            sum += state.seconds;
        }
        seconds = sum;
    }

    /** Writes the files of the mean cells, then those of the study, and at last the provenance. */
    public void write(int threads, Progress progress, Consumer<String> warnings) throws IOException {
        JournalReader reader = new JournalReader(study, plan, folder.path());
        for (int condition = 0; condition < study.conditions(); condition++) {
            Optional<String> place = study.folderOfMean(condition);
            if (place.isEmpty()) {
                break;
            }
            progress.report("writing the means", (double) condition / study.conditions());
            StoredEnsemble group = new StoredEnsemble(condition, reader);
            if (group.counted() > 0) {
                Scenario scenario = study.scenario(condition);
                RunResult mean = new CompletedRun(title(), scenario, group.cell(scenario.model()), Progress.SILENT);
                new Subfolder(folder, place.get(), warnings)
                        .write(scenario, (output, files) -> output.writeMean(mean, files));
            }
        }
        new OutputWriter(study.plugins(), threads)
                .write(study.outputs(), folder, (output, files) -> output.writeStudy(this, files));
        RunRecords.writeProvenance(folder, study.document(), study.plugins(), seconds);
    }

    @Override
    public String title() {
        return plan.title();
    }

    @Override
    public String scenario() {
        return study.document().yaml(study.written(plan.seed()));
    }

    @Override
    public long seed() {
        return plan.seed();
    }

    @Override
    public List<String> variants() {
        return study.variants();
    }

    @Override
    public Map<String, String> scan() {
        return study.scan();
    }

    @Override
    public List<String> warnings() {
        return study.warnings();
    }

    @Override
    public List<String> measures() {
        return further().stream()
                .filter(name -> !Gauge.SHAPE.contains(name)
                        && !name.equals(Gauge.STRAIN_ENERGY)
                        && !TrackAnalysis.NAMES.contains(name))
                .toList();
    }

    @Override
    public int replicates() {
        return study.replicates();
    }

    @Override
    public Iterable<StudyRun> runs() {
        return streamed(
                study.runs(),
                (reader, run) -> new StoredRun(
                        run + 1L,
                        study.condition(run / replicates()),
                        run % replicates() + 1,
                        study.seedOf(run, plan.seed()),
                        reader.next().row(),
                        further()));
    }

    @Override
    public Iterable<Ensemble> ensembles() {
        return streamed(study.conditions(), (reader, condition) -> new StoredEnsemble(condition, reader));
    }

    /** The names of {@link RunRow#further()} in any run, since variants may differ in their gel and their measures. */
    private synchronized List<String> further() {
        if (further == null) {
            Set<String> names = new LinkedHashSet<>(Gauge.SHAPE);
            streamed(study.runs(), (reader, run) -> reader.next().row())
                    .forEach(row -> names.addAll(row.further().keySet()));
            further = List.copyOf(names);
        }
        return further;
    }

    /** Items that are read from the journals one by one, anew for each iteration. */
    private <T> Iterable<T> streamed(int count, BiFunction<JournalReader, Integer, T> item) {
        return () -> {
            JournalReader reader = new JournalReader(study, plan, folder.path());
            return IntStream.range(0, count)
                    .mapToObj(index -> item.apply(reader, index))
                    .iterator();
        };
    }

    private final class StoredEnsemble implements Ensemble {
        private final int condition;
        private final RowMeans means = new RowMeans();
        private final List<JournalReader.SumsAt> parts = new ArrayList<>();

        StoredEnsemble(int condition, JournalReader reader) {
            this.condition = condition;
            for (int replicate = 0; replicate < study.replicates(); replicate++) {
                JournalReader.RowAndSums entry = reader.next();
                means.add(entry.row());
                entry.sums().ifPresent(parts::add);
            }
        }

        @Override
        public Condition condition() {
            return study.condition(condition);
        }

        @Override
        public Map<String, Integer> statuses() {
            return means.statuses();
        }

        @Override
        public int counted() {
            return means.counted();
        }

        @Override
        public Map<String, Estimate> means() {
            return means.byName(further());
        }

        @Override
        public List<MeanArc> arcs() {
            return means.arcs();
        }

        @Override
        public Optional<String> folder() {
            if (study.replicates() == 1) {
                return study.folderOfRun(condition).filter(place -> !statuses().containsKey(RunRow.FAILED));
            }
            return study.folderOfMean(condition).filter(place -> counted() > 0);
        }

        @Override
        public Optional<CellResult> cell() {
            return parts.isEmpty()
                    ? Optional.empty()
                    : Optional.of(cell(study.scenario(condition).model()));
        }

        CellResult cell(Model model) {
            CellSums sums = new CellSums();
            try {
                for (JournalReader.SumsAt part : parts) {
                    part.addTo(sums);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return new MeanCell(model, plan.seed(), means, sums);
        }
    }
}
