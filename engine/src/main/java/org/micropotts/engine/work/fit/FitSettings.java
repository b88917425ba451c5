package org.micropotts.engine.work.fit;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputFile;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.tfm.field.FieldOptions;

/** The {@code fit} section of a scenario. */
public record FitSettings(
        @Param(description = "The paths of the parameters to fit, each with its bounds [lower, upper]")
        Node.Mapping parameters,

        @Param(description = "The measurements") List<TargetSettings> targets,

        @Param(
                defaultValue = "5",
                min = 3,
                max = 100,
                description = "Runs with different seeds that are averaged for each pattern")
        int replicates) {

    public FitSettings {
        if (targets.isEmpty()) {
            throw new ParameterException("targets", "expected at least one, such as {displacement: cell.csv}");
        }
    }

    /** Measurements of cells on one pattern. */
    public record TargetSettings(
            @Param(description = "Displacement field; a list holds one for each cell") @Nullable
            List<InputFile> displacement,

            @Param(description = "The matrices of v, if the displacements are matrices of u") @Nullable
            List<InputFile> vFile,

            @Param(description = "Cell mask, as a file or written like a pattern; a list holds one for each cell")
            @Nullable
            List<Node> mask,

            @Param(description = "Table of arcs, with the columns span_um and radius_um") @Nullable
            InputFile arcs,

            @Param(description = "The pattern, in place of the scenario's") @Nullable
            Node pattern,

            @Param(description = "Changes to the scenario's cell")
            Node.@Nullable Mapping cell,

            @Param(description = "Changes to the scenario's gel")
            Node.@Nullable Mapping gel,

            @Param(unit = "um", above = 0, description = "Size of a pixel, for files in pixels") @Nullable
            Double pixelSize,

            @Param(unit = "um", above = 0, description = "Spacing of matrices, or of the grid for scattered points")
            @Nullable
            Double gridSpacing,

            @Param(description = "Whether y points up in the displacement files") @Nullable
            Boolean yUp,

            @Param(unit = "s", above = 0, description = "Time between the images, for files of velocities") @Nullable
            Double frameInterval,

            @Param(min = 0, description = "Which field of a stack, counted from 0") @Nullable
            Integer frame,

            @Param(unit = "um", description = "Where the pattern's origin lies in the files; by default it is fitted")
            @Nullable
            Point centre,

            @Param(
                    unit = "deg",
                    description = "How far the pattern is turned clockwise in the files; by default it is fitted")
            @Nullable
            Double rotation,

            @Param(defaultValue = "1", above = 0, description = "Weight of this target's misfit")
            double weight,

            @Param(description = "true if v points against y in the displacement files") @Nullable
            Boolean flipV,

            @Param(description = "Names of the columns of the displacement tables, such as [x, y, z, u, v]") @Nullable
            List<String> columns) {

        public TargetSettings {
            if (displacement == null && mask == null && arcs == null) {
                throw new ParameterException("", "expected a displacement, a mask or arcs");
            }
            if ((displacement != null && displacement.isEmpty()) || (mask != null && mask.isEmpty())) {
                throw new ParameterException("", "a list of files is empty");
            }
            if (vFile != null && (displacement == null || vFile.size() != displacement.size())) {
                throw new ParameterException("v-file", "expected one file for each displacement");
            }
        }

        boolean hasFieldOptions() {
            return Stream.of(gridSpacing, yUp, frameInterval, frame, flipV, columns)
                    .anyMatch(Objects::nonNull);
        }

        FieldOptions fieldOptions() {
            return new FieldOptions(
                    pixelSize,
                    gridSpacing,
                    yUp,
                    frameInterval,
                    frame,
                    Objects.equals(flipV, true),
                    columns,
                    FieldOptions.Spelling.KEY);
        }
    }
}
