package org.micropotts.engine.potts.colony;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Grid;
import org.micropotts.engine.model.geometry.JunctionShape;
import org.micropotts.engine.model.geometry.Tiling;
import org.micropotts.engine.potts.lattice.Perimeter;
import org.micropotts.engine.potts.lattice.Sites;

/** The {@link LatticeJunction}s of a colony: they are made when two cells first come near, and dropped once they have parted. */
final class LatticeJunctions {
    private final Consumer<LatticeJunction> fit;

    /** A cache by pair of cells. Attempts near a corner would otherwise search a list, whose length no processor can predict. */
    private final @Nullable LatticeJunction[] recent = new LatticeJunction[1024];

    /** {@code fit} gives a junction its energy. */
    LatticeJunctions(Consumer<LatticeJunction> fit) {
        this.fit = fit;
    }

    LatticeJunction between(ColonyCell one, ColonyCell other) {
        int slot = (37 * one.index + other.index) & (recent.length - 1);
        LatticeJunction junction = recent[slot];
        if (junction == null
                || junction.first.index + junction.second.index != one.index + other.index
                || !junction.joins(one)) {
            junction = findOrMake(one, other);
            recent[slot] = junction;
        }
        return junction;
    }

    private LatticeJunction findOrMake(ColonyCell one, ColonyCell other) {
        for (int i = 0; i < one.junctions.size(); i++) {
            LatticeJunction junction = one.junctions.get(i);
            if (junction.joins(other)) {
                return junction;
            }
        }
        LatticeJunction junction =
                one.index < other.index ? new LatticeJunction(one, other) : new LatticeJunction(other, one);
        one.junctions.add(junction);
        other.junctions.add(junction);
        fit.accept(junction);
        return junction;
    }

    /** Each once, by its cells' indices. */
    static List<LatticeJunction> of(List<ColonyCell> members) {
        return members.stream()
                .flatMap(member -> member.junctions.stream()
                        .filter(junction -> junction.first == member)
                        .sorted(Comparator.comparingInt(junction -> junction.second.index)))
                .toList();
    }

    void refit(List<ColonyCell> members) {
        Arrays.fill(recent, null);
        members.forEach(member -> member.junctions.removeIf(junction -> junction.twiceLength == 0));
        of(members).forEach(fit);
    }

    /** Lets each junction's {@link LatticeJunction#roughness} follow its junction, if any energy needs it. */
    void followRoughness(List<ColonyCell> members, Grid lattice) {
        if (of(members).stream().allMatch(LatticeJunction::isLinear)) {
            return;
        }
        Tiling tiling = new Tiling(
                members.stream()
                        .map(member -> member.state.outline().roughLoops())
                        .toList(),
                lattice);
        for (JunctionShape shape : tiling.junctions()) {
            LatticeJunction junction = between(
                    members.get(shape.cells().first()),
                    members.get(shape.cells().second()));
            if (shape.length() >= 10 * lattice.spacing()) {
                junction.roughness +=
                        0.1 * (junction.latticeLength(lattice.spacing()) / shape.length() - junction.roughness);
            }
        }
    }

    /** Measures all lengths from scratch, plaquette by plaquette. */
    void recount(List<ColonyCell> members, OwnerMap map) {
        Arrays.fill(recent, null);
        members.forEach(member -> member.junctions.clear());
        map.beginTurn(members);
        Sites sites = map.sites;
        List<ColonyCell> near = new ArrayList<>();
        for (int column = -1; column < sites.grid().columns(); column++) {
            for (int row = -1; row < sites.grid().rows(); row++) {
                int site = sites.at(column, row);
                int withRim = site / sites.step(1);
                near.clear();
                for (long left = map.union.window(site) & Perimeter.PLAQUETTE; left != 0; ) {
                    near.add(members.get(map.firstOwner(site, left).index));
                    left &= ~near.get(near.size() - 1).window(site, withRim);
                }
                for (int i = 1; i < near.size(); i++) {
                    for (ColonyCell other : near.subList(0, i)) {
                        long one = near.get(i).window(site, withRim);
                        long two = other.window(site, withRim);
                        between(near.get(i), other).twiceLength += Perimeter.inPlaquette(one)
                                + Perimeter.inPlaquette(two)
                                - Perimeter.inPlaquette(one | two);
                    }
                }
            }
        }
        refit(members);
    }

    static void save(List<ColonyCell> members, DataOutput out) throws IOException {
        List<LatticeJunction> all = of(members);
        out.writeInt(all.size());
        for (LatticeJunction junction : all) {
            out.writeInt(junction.first.index);
            out.writeInt(junction.second.index);
            junction.save(out);
        }
    }

    void restore(List<ColonyCell> members, DataInput in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            between(members.get(in.readInt()), members.get(in.readInt())).restore(in);
        }
    }
}
