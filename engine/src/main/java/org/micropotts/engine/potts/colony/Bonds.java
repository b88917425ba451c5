package org.micropotts.engine.potts.colony;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.micropotts.engine.potts.lattice.Perimeter;
import org.micropotts.engine.potts.lattice.Sites;

/** The {@link Bond}s of a colony: they are made when two cells first come near, and dropped once they have parted. */
final class Bonds {
    private final Consumer<Bond> fit;

    /** Spares the corners a search, whose length no processor can predict. */
    private final @Nullable Bond[] recent = new Bond[1024];

    /** {@code fit} gives a bond its energy. */
    Bonds(Consumer<Bond> fit) {
        this.fit = fit;
    }

    Bond between(Member one, Member other) {
        int slot = (37 * one.index + other.index) & (recent.length - 1);
        Bond bond = recent[slot];
        if (bond == null || bond.first.index + bond.second.index != one.index + other.index || !bond.joins(one)) {
            bond = findOrMake(one, other);
            recent[slot] = bond;
        }
        return bond;
    }

    private Bond findOrMake(Member one, Member other) {
        for (int i = 0; i < one.bonds.size(); i++) {
            Bond bond = one.bonds.get(i);
            if (bond.joins(other)) {
                return bond;
            }
        }
        Bond bond = one.index < other.index ? new Bond(one, other) : new Bond(other, one);
        one.bonds.add(bond);
        other.bonds.add(bond);
        fit.accept(bond);
        return bond;
    }

    /** Each once, by its cells' indices. */
    static List<Bond> of(List<Member> members) {
        return members.stream()
                .flatMap(member -> member.bonds.stream()
                        .filter(bond -> bond.first == member)
                        .sorted(Comparator.comparingInt(bond -> bond.second.index)))
                .toList();
    }

    void refit(List<Member> members) {
        Arrays.fill(recent, null);
        members.forEach(member -> member.bonds.removeIf(bond -> bond.twiceLength == 0));
        of(members).forEach(fit);
    }

    /** Lets each bond's {@link Bond#roughness} follow its junction, if any energy needs it. */
    void followRoughness(List<Member> members, Sites sites) {
        if (of(members).stream().allMatch(Bond::isLinear)) {
            return;
        }
        double spacing = sites.grid().spacing();
        Tissue tissue = new Tissue(
                sites,
                members.stream()
                        .map(member -> member.dynamics.outline().on(sites))
                        .toList());
        for (JunctionSample junction : JunctionSample.of(tissue).values()) {
            Bond bond = between(members.get(junction.first()), members.get(junction.second()));
            bond.roughness += junction.length() < 10 * spacing
                    ? 0
                    : 0.1 * (bond.latticeLength(spacing) / junction.length() - bond.roughness);
        }
    }

    /** Measures all lengths from scratch, plaquette by plaquette. */
    void recount(List<Member> members, Territory territory) {
        Arrays.fill(recent, null);
        members.forEach(member -> member.bonds.clear());
        Sites sites = territory.sites;
        List<Member> near = new ArrayList<>();
        for (int column = -1; column < sites.grid().columns(); column++) {
            for (int row = -1; row < sites.grid().rows(); row++) {
                int site = sites.at(column, row);
                int withRim = site / sites.step(1);
                near.clear();
                for (long left = territory.union.window(site) & Perimeter.PLAQUETTE; left != 0; ) {
                    near.add(members.get(territory.firstOwner(site, left)));
                    left &= ~near.get(near.size() - 1).window(site, withRim);
                }
                for (int i = 1; i < near.size(); i++) {
                    for (Member other : near.subList(0, i)) {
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
}
