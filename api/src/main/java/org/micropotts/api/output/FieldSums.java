package org.micropotts.api.output;

import org.micropotts.api.geometry.Point;

/**
 * The integrals of a user's traction over a part of one field.
 *
 * @param frame the field's place in its stack, counted from 0
 * @param label the cell's number in a label image; 0 for the whole field, or for all that a mask or region holds
 * @param area of the grid points that were summed, in µm²
 * @param centroid of those points
 * @param traction zero outside them; in a mask or region, torque and moment are about the centroid
 * @param strainEnergy ½∫ t·u dA over them, in nN·µm
 * @param regularization the λ² of the reconstruction in µm²/Pa²; NaN if the traction was given
 * @since 1.1
 */
public record FieldSums(
        int frame,
        int label,
        double area,
        Point centroid,
        Traction traction,
        double strainEnergy,
        double regularization) {}
