package myplugins;

import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.Progress;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.VectorField;

@Plugin(name = "thin-film", description = "A film so thin that each point moves with its own load alone.")
public record ThinFilm(
        @Param(unit = "kPa", defaultValue = "5", above = 0, description = "Young's modulus")
        double young) implements Gel {

    @Override
    public ElasticLayer layer() {
        return new ElasticLayer(young, 0.5, 0.1);
    }

    @Override
    public VectorField displace(VectorField traction, Progress progress) {
        Grid grid = traction.grid();
        double compliance = layer().transverseResponse(0);
        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        for (int i = 0; i < grid.size(); i++) {
            x[i] = compliance * traction.x(i % grid.columns(), i / grid.columns());
            y[i] = compliance * traction.y(i % grid.columns(), i / grid.columns());
        }
        return new VectorField(grid, x, y);
    }
}
