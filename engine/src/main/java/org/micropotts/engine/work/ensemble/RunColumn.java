package org.micropotts.engine.work.ensemble;

import java.util.List;
import java.util.Optional;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Traction;

/** The numbers that a study keeps of each run, in the order in which they are stored and listed. */
enum RunColumn {
    SWEEPS("sweeps", false),
    AVERAGED_SWEEPS("averaged_sweeps", false),
    ATTEMPTS("attempts", false),
    ACCEPTED("accepted", false),
    AREA("area_um2", true),
    PERIMETER("perimeter_um", true),
    ADHESIVE_AREA("adhesive_area_um2", true),
    COVERAGE("coverage", true),
    SURFACE_TENSION("surface_tension_nN_per_um", false),
    LINE_TENSION("line_tension_nN", false),
    ADHESION("adhesion_nN_per_um", false),
    ARCS("arc_count", false),
    ARC_SPAN("arc_span_um", true),
    ARC_RADIUS("arc_radius_um", true),
    ARC_THEORY("arc_theoretical_radius_um", false),
    ARC_TENSION("arc_elastic_tension_nN", true),
    FORCE("traction_total_nN", true),
    NET_X("traction_net_x_nN", false),
    NET_Y("traction_net_y_nN", false),
    TORQUE("traction_torque_nN_um", false),
    MOMENT_XX("traction_moment_xx_nN_um", false),
    MOMENT_XY("traction_moment_xy_nN_um", false),
    MOMENT_YY("traction_moment_yy_nN_um", false);

    static final List<RunColumn> ALL = List.of(values());
    static final Estimate NONE = new Estimate(Double.NaN, Double.NaN);

    final String column;
    final boolean hasError;

    RunColumn(String column, boolean hasError) {
        this.column = column;
        this.hasError = hasError;
    }

    /** The columns of arcs describe the widest arc. A cell that is gone pulls with no force. */
    Estimate of(CellResult cell) {
        Optional<MeanArc> arc = cell.arcs().stream().findFirst();
        Optional<Traction> traction = cell.traction();
        return switch (this) {
            case SWEEPS -> exact((double) cell.sweeps());
            case AVERAGED_SWEEPS -> exact((double) cell.averagedSweeps());
            case ATTEMPTS -> exact((double) cell.attempts());
            case ACCEPTED -> exact((double) cell.accepted());
            case AREA -> cell.area();
            case PERIMETER -> cell.perimeter();
            case ADHESIVE_AREA -> cell.adhesiveArea();
            case COVERAGE -> cell.coverage();
            case SURFACE_TENSION -> exact(cell.tensions().surface());
            case LINE_TENSION -> exact(cell.tensions().line());
            case ADHESION -> exact(cell.tensions().adhesion());
            case ARCS -> exact(cell.arcs().size());
            case ARC_SPAN -> arc.map(MeanArc::span).orElse(NONE);
            case ARC_RADIUS -> arc.map(MeanArc::radius).orElse(NONE);
            case ARC_THEORY ->
                arc.map(widest -> exact(
                                cell.theoreticalRadius(widest.span().mean()).orElse(Double.NaN)))
                        .orElse(NONE);
            case ARC_TENSION -> arc.map(MeanArc::elasticTension).orElse(NONE);
            case FORCE -> traction.map(Traction::total).orElse(exact(0));
            case NET_X -> exact(traction.map(pull -> pull.net().x()).orElse(0.0));
            case NET_Y -> exact(traction.map(pull -> pull.net().y()).orElse(0.0));
            case TORQUE -> exact(traction.map(Traction::torque).orElse(0.0));
            case MOMENT_XX -> exact(traction.map(pull -> pull.moment(0, 0)).orElse(0.0));
            case MOMENT_XY -> exact(traction.map(pull -> pull.moment(0, 1)).orElse(0.0));
            case MOMENT_YY -> exact(traction.map(pull -> pull.moment(1, 1)).orElse(0.0));
        };
    }

    static Estimate exact(double value) {
        return new Estimate(value, Double.NaN);
    }
}
