package org.micropotts.engine.potts.colony;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.micropotts.api.Quantity;
import org.micropotts.engine.model.CellsEntry;
import org.micropotts.engine.model.ColonyStart;
import org.micropotts.engine.potts.kernel.Dynamics;
import org.micropotts.engine.potts.kernel.Neighbourhood;
import org.micropotts.engine.potts.kernel.PottsModel;
import org.micropotts.engine.potts.kernel.Softening;
import org.micropotts.engine.potts.kernel.SplitMix;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.lattice.Substrate;

/** A colony in motion: the cells' turns, their joint retraces, their divisions. It belongs to one thread. */
final class ColonyDynamics implements Neighbourhood {
    /** In sweeps. */
    private static final int ROUGHNESS_INTERVAL = 4 * Dynamics.RETRACE_INTERVAL;

    /**
     * More cells than this crowd each other out of the processor's cache. Unless active terms need each sweep, a cell then takes one turn
     * from one retrace to the next, which is that much longer.
     */
    private static final int MANY = 8;

    /** Vacant places at the end of a boundary list. */
    private static final int SPARE = 8;

    final List<Member> members = new ArrayList<>();
    final Territory territory;

    private final ColonyModel model;
    private final Bonds bonds = new Bonds(this::fit);
    private final ColonyKernel kernel;
    private final double spacing;

    private long sweeps;
    private long attempts;

    /** The cells' mean λs, to which a plain temperature refers. */
    private double lineTension;

    /** Counts the cells that were born or have gone. */
    private int turnover;

    private ColonyDynamics(ColonyModel model, long seed, long sweeps) {
        this.model = model;
        this.sweeps = sweeps;
        territory = new Territory(model.substrate().sites());
        kernel = new ColonyKernel(territory, members, bonds, model.acceptance(), seed);
        spacing = territory.sites.grid().spacing();
        lineTension = model.startingTension();
    }

    static ColonyDynamics start(ColonyModel model, long seed) {
        ColonyDynamics colony = new ColonyDynamics(model, seed, 0);
        List<ColonyStart.Disc> discs = model.start().discs(seed);
        for (ColonyStart.Disc disc : discs) {
            colony.settle(colony.members.size(), disc.kind(), 0, 0, colony.territory.shareOf(disc, discs));
        }
        return colony.joined();
    }

    /** The same cells, time and random stream under another model with as many kinds. */
    ColonyDynamics under(ColonyModel other) {
        ColonyDynamics next = new ColonyDynamics(other, 0, sweeps);
        next.attempts = attempts;
        next.kernel.random = kernel.random;
        next.kernel.accepted = kernel.accepted;
        for (Member member : members) {
            next.settle(
                    member.index,
                    member.kind,
                    member.birth,
                    member.generation,
                    next.territory.placesOf(member.sites(), territory));
        }
        return next.joined();
    }

    /** Makes a cell of those of some sites that are free, in place of the one with this index or after the last. */
    private void settle(int index, int kind, long birth, int generation, int[] wanted) {
        Sites whole = territory.sites;
        int[] sites = territory.claim(wanted, index);
        PottsModel potts = model.kinds().get(kind);
        Substrate patch = potts.substrateOn(patchAround(sites, potts));
        Cell cell = new Cell(
                patch,
                Arrays.stream(sites)
                        .map(site -> patch.sites().nearest(whole.position(site)))
                        .toArray());
        Member member = new Member(
                index,
                kind,
                birth,
                generation,
                Dynamics.among(this, potts, cell, SplitMix.mix(kernel.random += SplitMix.GAMMA), sweeps),
                whole);
        if (index < members.size()) {
            members.set(index, member);
        } else {
            members.add(member);
        }
    }

    private ColonyDynamics joined() {
        living().forEach(member -> member.dynamics.retrace());
        bonds.recount(members, territory);
        CornerPull.renew(members, territory, model.substrate());
        return this;
    }

    /** The whole lattice for a few cells, or if general terms may keep their state by column and row. */
    private Sites patchAround(int[] sites, PottsModel potts) {
        return potts.model().terms().hasGeneral() || model.model().colony().finalCount() <= 4
                ? territory.sites
                : territory.patchAround(sites);
    }

    @Override
    public boolean isTaken(Sites sites, int site) {
        return territory.owner(sites.hasMoved() ? territory.sites.nearest(sites.position(site)) : site)
                != Territory.MEDIUM;
    }

    @Override
    public Quantity temperature(long sweep) {
        Quantity given = model.acceptance().temperature(sweep);
        return given.hasUnit() ? given : new Quantity(given.value() * spacing * lineTension, true, null);
    }

    Stream<Member> living() {
        return members.stream().filter(member -> !member.isGone());
    }

    /** Runs one sweep, and says whether it ended with a retrace. */
    boolean sweep() {
        Integer fixed = model.model().run().attemptsPerSweep();
        long alive = living().count();
        int length = members.size() > MANY && !model.model().colony().isDriven() ? Dynamics.RETRACE_INTERVAL : 1;
        for (int index = (int) (sweeps % length); index < members.size(); index += length) {
            int size = members.get(index).cell.boundary().size();
            int range = size + SPARE + size / 64;
            attempts += size == 0
                    ? 0
                    : kernel.turn(
                            members.get(index),
                            range,
                            length * (fixed == null ? range : Math.max(1, (long) fixed * range / size)));
        }
        turnover += (int) (alive - living().count());
        boolean due = ++sweeps % Dynamics.RETRACE_INTERVAL == 0;
        if (due) {
            lineTension = living().mapToDouble(member -> member.dynamics.thermalScale() / spacing)
                    .average()
                    .orElse(lineTension);
        }
        for (Member member : members) {
            member.dynamics.tick();
            if (member.cell.touchedWall() && member.cell.substrate().sites().hasMoved() && !member.isGone()) {
                member.dynamics.moveTo(patchAround(member.sites(), model.kinds().get(member.kind)));
                member.moved();
            }
        }
        if (due) {
            living().forEach(member -> member.dynamics.retrace());
            if (sweeps % ROUGHNESS_INTERVAL == 0) {
                bonds.followRoughness(members, territory.sites);
            }
            bonds.refit(members);
            CornerPull.renew(members, territory, model.substrate());
            divideThoseThatAreDue();
        }
        return due;
    }

    /** The division that a cell has before it, if it has one. */
    Optional<CellsEntry.Division> awaited(Member member) {
        return Optional.ofNullable(model.kind(member.kind).cells().divide())
                .filter(divide -> member.generation < divide.generations() && !member.isGone());
    }

    private void divideThoseThatAreDue() {
        List<Member> due = living().filter(member -> awaited(member)
                        .filter(divide -> divide.isDue(
                                sweeps - member.birth,
                                member.dynamics.area(),
                                model.model().run()))
                        .isPresent())
                .toList();
        for (Member mother : due) {
            int[] half = mother.halfAcrossLongAxis();
            int[] sites = mother.sites();
            Arrays.stream(sites).forEach(site -> territory.give(site, Territory.MEDIUM));
            settle(mother.index, mother.kind, sweeps, mother.generation + 1, half);
            settle(members.size(), mother.kind, sweeps, mother.generation + 1, sites);
            turnover++;
        }
        if (!due.isEmpty()) {
            joined();
        }
    }

    /** Gives a bond the energy with which the rough junction shows the tension γ = λs₁ + λs₂ − J. It softens as a free edge of that tension does. */
    private void fit(Bond bond) {
        ContactLaw law = law(bond.first, bond.second);
        double cells = bond.first.dynamics.lineTension() + bond.second.dynamics.lineTension();
        double length = bond.latticeLength(spacing) / bond.roughness;
        double tension = cells - law.adhesion(length);
        bond.fit(
                tension / Softening.factor(relativeTemperature(tension))
                        - bond.first.dynamics.latticeTension()
                        - bond.second.dynamics.latticeTension(),
                law.stiffness(length) / bond.roughness,
                spacing);
    }

    ContactLaw law(Member one, Member other) {
        return model.law(one.kind, one.dynamics.energy(), other.kind, other.dynamics.energy());
    }

    /** kT/(γ·a) of a junction. */
    double relativeTemperature(double tension) {
        return temperature(sweeps).value() / (spacing * Math.max(tension, 1e-9));
    }

    boolean reachedEdge() {
        return living().anyMatch(member -> member.cell.touchedWall());
    }

    long sweeps() {
        return sweeps;
    }

    long attempts() {
        return attempts;
    }

    long accepted() {
        return kernel.accepted;
    }

    int turnover() {
        return turnover;
    }

    void save(DataOutput out) throws IOException {
        for (long number : new long[] {sweeps, attempts, kernel.random, kernel.accepted}) {
            out.writeLong(number);
        }
        out.writeDouble(lineTension);
        out.writeInt(turnover);
        out.writeInt(members.size());
        for (Member member : members) {
            member.save(out);
        }
        List<Bond> all = Bonds.of(members);
        out.writeInt(all.size());
        for (Bond bond : all) {
            out.writeInt(bond.first.index);
            out.writeInt(bond.second.index);
            bond.save(out);
        }
    }

    static ColonyDynamics restore(ColonyModel model, DataInput in) throws IOException {
        ColonyDynamics colony = new ColonyDynamics(model, 0, in.readLong());
        colony.attempts = in.readLong();
        colony.kernel.random = in.readLong();
        colony.kernel.accepted = in.readLong();
        colony.lineTension = in.readDouble();
        colony.turnover = in.readInt();
        for (int left = in.readInt(); left > 0; left--) {
            Member member = Member.restore(colony.members.size(), model, colony, in);
            Arrays.stream(member.sites()).forEach(site -> colony.territory.give(site, member.index));
            colony.members.add(member);
        }
        for (int left = in.readInt(); left > 0; left--) {
            colony.bonds
                    .between(colony.members.get(in.readInt()), colony.members.get(in.readInt()))
                    .restore(in);
        }
        return colony;
    }
}
