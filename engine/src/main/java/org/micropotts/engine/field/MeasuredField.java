package org.micropotts.engine.field;

import java.util.List;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.VectorField;

/**
 * A displacement from a file, in µm, with y down and without gaps.
 *
 * @param field the vectors, drift included
 * @param measured the points whose vectors were neither filled in here nor replaced by the program that wrote them
 * @param notes how the file was read
 */
public record MeasuredField(VectorField field, Mask measured, List<String> notes) {}
