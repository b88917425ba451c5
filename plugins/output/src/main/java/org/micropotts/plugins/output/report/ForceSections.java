package org.micropotts.plugins.output.report;

import static org.micropotts.plugins.output.format.Numbers.readable;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Reconstruction;
import org.micropotts.api.output.Traction;
import org.micropotts.plugins.output.draw.Picture;
import org.micropotts.plugins.output.figure.FieldMap;
import org.micropotts.plugins.output.figure.FieldMeasures;
import org.micropotts.plugins.output.figure.LineProfile;
import org.micropotts.plugins.output.format.FieldKind;

/** The sections on force, displacement and reconstructed force, as in Fig. S4 of Albert and Schwarz (2014). */
record ForceSections(
        Optional<Traction> integrals,
        Optional<VectorField> traction,
        Optional<VectorField> displacement,
        Optional<Reconstruction> reconstruction,
        OptionalDouble strainEnergy,
        List<Contour> outline) {

    /** Of the total force. A smaller net force is rounding error. */
    private static final double BALANCED = 1e-4;

    void addTo(Page page) {
        Optional<VectorField> first =
                traction.or(() -> displacement).or(() -> reconstruction.map(Reconstruction::field));
        if (first.isEmpty()) {
            return;
        }
        addMaps(page.section("Forces").gallery());
        page.values("Quantity", numbers());
        Point centre = outline.isEmpty()
                ? FieldMeasures.placeOfPeak(first.get())
                : outline.get(0).bounds().centre();
        page.section("Line profiles")
                .paragraph(
                        "Magnitudes on lines through " + (outline.isEmpty() ? "the peak." : "the middle of the cell."));
        addProfiles(page.gallery(), centre);
    }

    private void addMaps(Gallery gallery) {
        traction.ifPresent(force -> gallery.add(map(force, FieldKind.TRACTION), "The pull on the substrate."));
        displacement.ifPresent(
                field -> gallery.add(map(field, FieldKind.DISPLACEMENT), "The displacement of the gel's surface."));
        reconstruction.ifPresent(found -> gallery.add(
                map(found.field(), FieldKind.RECONSTRUCTION),
                "What traction microscopy finds from that displacement (regularised FTTC)."));
    }

    private Picture map(VectorField field, FieldKind kind) {
        return FieldMap.of(field, kind, outline).picture();
    }

    private Map<String, String> numbers() {
        Map<String, String> numbers = new LinkedHashMap<>();
        integrals.ifPresent(force -> putIntegrals(numbers, force));
        strainEnergy.ifPresent(energy -> numbers.put("Strain energy", readable(energy) + " fJ"));
        displacement.ifPresent(field -> numbers.put("Peak displacement", readable(FieldMeasures.peak(field)) + " µm"));
        reconstruction.ifPresent(found -> {
            if (traction.isPresent()) {
                numbers.put("Reconstructed total force", readable(found.totalForce()) + " nN");
            }
            numbers.put("Regularisation λ²", readable(found.regularization()) + " µm²/Pa²");
        });
        return numbers;
    }

    private static void putIntegrals(Map<String, String> numbers, Traction force) {
        numbers.put("Total force", readable(force.total()) + " nN");
        double imbalance = force.net().length() / force.total().mean();
        numbers.put(
                "Net force (x, y)",
                imbalance < BALANCED
                        ? "under 0.01 % of the total"
                        : readable(force.net()) + " nN, or " + readable(100 * imbalance) + " % of the total");
        numbers.put("Net torque (clockwise)", readable(force.torque()) + " nN·µm");
        numbers.put(
                "Contractile moment (xx, xy, yy)",
                readable(force.moment(0, 0)) + ", " + readable(force.moment(0, 1)) + ", " + readable(force.moment(1, 1))
                        + " nN·µm");
        numbers.put("Peak traction", readable(FieldMeasures.peakInPascal(force.field())) + " Pa");
    }

    private void addProfiles(Gallery gallery, Point centre) {
        List<Map.Entry<String, VectorField>> stresses = new ArrayList<>();
        traction.ifPresent(force -> stresses.add(Map.entry("traction", force)));
        reconstruction.ifPresent(found -> stresses.add(Map.entry("reconstructed", found.field())));
        if (!stresses.isEmpty()) {
            addCuts(gallery, centre, FieldKind.TRACTION, stresses);
        }
        displacement.ifPresent(
                field -> addCuts(gallery, centre, FieldKind.DISPLACEMENT, List.of(Map.entry("", field))));
    }

    private static void addCuts(
            Gallery gallery, Point centre, FieldKind kind, List<Map.Entry<String, VectorField>> fields) {
        for (LineProfile cut : LineProfile.values()) {
            gallery.add(cut.plot(centre, kind, fields), cut.caption(centre));
        }
    }
}
