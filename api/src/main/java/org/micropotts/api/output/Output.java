package org.micropotts.api.output;

import java.io.IOException;
import org.pf4j.ExtensionPoint;

/** The extension point of outputs. An output keeps no state: the engine records what it asks for. */
@FunctionalInterface
public interface Output extends ExtensionPoint {
    /**
     * Says before the run what the output will need.
     *
     * @param needs takes the requests
     */
    default void request(Needs needs) {}

    /**
     * Writes the files of one run.
     *
     * @param run the result
     * @param files the folder
     * @throws IOException if writing fails
     */
    void write(RunResult run, ResultFiles files) throws IOException;

    /**
     * Writes the files of fields that belong to no cell. By default there are none.
     *
     * @param fields the result
     * @param files the folder
     * @throws IOException if writing fails
     */
    default void writeFields(FieldResult fields, ResultFiles files) throws IOException {}

    /**
     * Writes the files of a fit. By default there are none.
     *
     * @param fit the result
     * @param files the folder
     * @throws IOException if writing fails
     */
    default void writeFit(FitResult fit, ResultFiles files) throws IOException {}

    /**
     * Writes the files of a design. By default there are none.
     *
     * @param design the result
     * @param files the folder
     * @throws IOException if writing fails
     * @since 1.1
     */
    default void writeDesign(DesignResult design, ResultFiles files) throws IOException {}

    /**
     * Writes the files of a whole study. By default there are none.
     *
     * @param study the result
     * @param files the study's folder
     * @throws IOException if writing fails
     */
    default void writeStudy(StudyResult study, ResultFiles files) throws IOException {}

    /**
     * Writes the files of a mean cell: the replicates of one condition of a study. By default there are none.
     *
     * @param mean its cell is that of {@link Ensemble#cell()}
     * @param files the condition's folder
     * @throws IOException if writing fails
     */
    default void writeMean(RunResult mean, ResultFiles files) throws IOException {}
}
