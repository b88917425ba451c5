package org.micropotts.engine.model.cells;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.engine.input.parameter.Position;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.model.settings.LatticeSettings;
import org.micropotts.engine.model.settings.RunSettings;

/** One entry of a scenario's {@code cells}. */
public record CellsEntry(
        @Param(defaultValue = "1", min = 1, max = Population.MOST_CELLS, description = "Number of such cells")
        int count,

        @Param(unit = "um", defaultValue = "10", above = 0, description = "Diameter of each round cell at the start")
        double diameter,

        @Param(
                unit = "um",
                defaultValue = "auto",
                description = "Its centre: [x, y], random, or auto to share the pattern out evenly")
        Position position,

        @Param(description = "A name that contact terms tell cells apart by") @Nullable
        String type,

        @Param(description = "When it divides across its long axis; by default never") @Nullable
        Division divide,

        @Param(description = "Changes to the scenario's energy, for these cells alone")
        Node.@Nullable Mapping energy) {
    public CellsEntry {
        if (count > 1 && position instanceof Position.At) {
            throw new ParameterException(
                    "position", "several cells cannot start at one place; give auto or random, or an entry for each");
        }
    }

    /** When a cell divides. Its daughters are of its kind. */
    public record Division(
            @Param(min = 0, description = "Age in sweeps") @Nullable
            Long sweep,

            @Param(unit = "s", min = 0, description = "Age in real time, which needs run.sweep-duration") @Nullable
            Double time,

            @Param(unit = "um^2", above = 0, description = "Area that it must reach") @Nullable
            Double area,

            @Param(
                    defaultValue = "1",
                    min = 1,
                    max = 9,
                    description = "Rounds of division; with 2 its daughters divide too")
            int generations) {
        public Division {
            if (Stream.of(sweep, time, area).filter(Objects::nonNull).count() != 1) {
                throw new ParameterException("", "give one of sweep, time and area");
            }
        }

        /** The age is in sweeps. */
        public boolean isDue(long age, double size, RunSettings run) {
            if (area != null) {
                return size >= area;
            }
            return sweep != null
                    ? age >= sweep
                    : age * Objects.requireNonNull(run.sweepDuration()) >= Objects.requireNonNull(time);
        }
    }

    void requireSuits(LatticeSettings lattice, RunSettings run) {
        if (divide != null && divide.time() != null && run.sweepDuration() == null) {
            throw new ParameterException("divide.time", "give run.sweep-duration too, or divide at a sweep");
        } else if (diameter < 6 * lattice.spacing()) {
            throw new ParameterException(
                    "diameter",
                    "expected at least six lattice spacings, " + Units.rounded(6 * lattice.spacing(), "um"));
        }
    }

    /** The cells that these become if all divide. */
    public int finalCount() {
        return divide == null ? count : count << divide.generations();
    }
}
