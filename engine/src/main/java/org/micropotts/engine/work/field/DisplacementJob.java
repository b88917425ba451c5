package org.micropotts.engine.work.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.micropotts.api.InputFile;
import org.micropotts.api.Progress;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.FieldResult;
import org.micropotts.api.output.FieldSums;
import org.micropotts.engine.host.plugin.Blame;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.tfm.field.FieldReader;
import org.micropotts.engine.tfm.gel.GelChain;
import org.micropotts.engine.tfm.gel.LoadedGel;
import org.micropotts.engine.tfm.gel.Plausibility;

/** Finds the gel's displacement under a user's traction. The constructor checks all input. */
public final class DisplacementJob {
    /** The part of the total force above which a net force is noted. */
    private static final double UNBALANCED = 0.05;

    private final String title;
    private final PluginType type;
    private final Gel gel;
    private final Map<String, String> parameters;
    private final VectorField traction;
    private final List<String> notes = new ArrayList<>();

    /** The changes are further parameters of the gel plugin, as YAML texts. */
    public DisplacementJob(InputFile file, ElasticLayer layer, PluginType type, Map<String, String> changes) {
        this.type = type;
        title = ComputedFields.titleOf(file);
        parameters = ComputedFields.parametersOf(layer);
        parameters.putAll(changes);
        gel = type.create(Gel.class, parameters);
        parameters.putAll(ComputedFields.parametersOf(gel.layer()));
        parameters.put("solver", type.name());
        traction = FieldReader.traction(file, notes::add);
    }

    public ComputedFields run(Progress progress) {
        VectorField moved = Blame.during(List.of(type), () -> GelChain.displace(gel, traction, progress));
        FieldSums sums = new LoadedGel(0, traction, moved, Double.NaN).whole();
        double net = sums.traction().net().length();
        if (net > UNBALANCED * sums.traction().total().mean()) {
            notes.add("The load has a net force of " + Units.rounded(net, "nN") + ", and was applied as it is.");
        }
        Plausibility.of(gel.layer(), moved).forEach(warning -> notes.add(FieldResult.CAUTION + warning));
        return new ComputedFields(
                title,
                parameters,
                notes,
                Optional.of(traction),
                Optional.of(moved),
                Optional.empty(),
                List.of(sums),
                List.of());
    }
}
