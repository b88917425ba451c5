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
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.engine.model.cells.CellsEntry;
import org.micropotts.engine.model.cells.Start;
import org.micropotts.engine.model.geometry.Side;
import org.micropotts.engine.model.motion.Track;
import org.micropotts.engine.model.settings.RunSettings;
import org.micropotts.engine.potts.kernel.Counters;
import org.micropotts.engine.potts.kernel.Dynamics;
import org.micropotts.engine.potts.kernel.LatticeCell;
import org.micropotts.engine.potts.kernel.Neighbourhood;
import org.micropotts.engine.potts.kernel.PottsModel;
import org.micropotts.engine.potts.kernel.StateFormat;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.lattice.StartingShapes;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.store.Lists;

/** A colony: its cells take turns, are retraced together, and divide. */
public final class ColonyDynamics extends Dynamics implements Neighbourhood {
    /** In sweeps. */
    private static final int ROUGHNESS_INTERVAL = 4 * RETRACE_INTERVAL;

    /**
     * More cells than this crowd each other out of the processor's cache. Unless active terms need each sweep, a cell then takes
     * one turn from one retrace to the next, which is that much longer.
     */
    private static final int MANY = 8;

    /** Vacant places at the end of a boundary list. */
    private static final int SPARE = 8;

    final List<ColonyCell> members = new ArrayList<>();
    private final List<LatticeCell> cells = new ArrayList<>();
    private final LatticeJunctions junctions = new LatticeJunctions(LatticeJunction::fitToTerms);
    private final Patches patches;
    private final Grid lattice;
    private final boolean crawls;

    OwnerMap map;
    ColonyKernel kernel;
    private boolean followed;

    /** The cells' mean λs, to which a plain temperature refers. */
    private double lineTension;

    private ColonyDynamics(PottsModel potts, Counters counters) {
        super(potts, counters);
        patches = new Patches(potts);
        lattice = potts.model().grid();
        crawls = potts.model().population().crawls();
        lineTension = Math.max(1e-9, potts.model().population().startingLineTension());
        map = new OwnerMap(potts.substrate().sites());
        kernel = new ColonyKernel(map, members, junctions, potts.acceptance(), counters);
    }

    public static ColonyDynamics start(PottsModel potts, long seed) {
        ColonyDynamics colony = new ColonyDynamics(potts, new Counters(seed));
        Sites sites = potts.substrate().sites();
        List<Start.Disc> discs = potts.model().start().discs(seed);
        for (Start.Disc disc : discs) {
            colony.add(colony.members.size(), disc.kind(), 0, 0, sites, StartingShapes.share(sites, disc, discs));
        }
        return colony.findJunctions();
    }

    /** The other model must have as many kinds of cell. */
    @Override
    public ColonyDynamics under(PottsModel other) {
        ColonyDynamics next = new ColonyDynamics(other, counters);
        next.followed = followed && other.latticeFollows();
        List<Sites> parts = members.stream()
                .map(member -> (next.followed ? other.substrateToGoOn(member.patch()) : other.substrate()).sites())
                .toList();
        if (next.followed) {
            next.use(OwnerMap.holding(parts));
        }
        for (ColonyCell member : members) {
            Sites part = parts.get(member.index);
            int[] sites = StartingShapes.largestPiece(part, member.cell.occupancy());
            next.add(member.index, member.state.kind(), member.birth, member.generation, part, sites);
        }
        return next.findJunctions();
    }

    /** Makes a cell of the largest free piece of some sites of a part of the lattice, in place of the one with this index or after the last. */
    private void add(int index, int kind, long birth, int generation, Sites part, int[] wanted) {
        int[] sites = StartingShapes.largestPieceWithin(
                part, Arrays.stream(wanted).filter(site -> !isTaken(part, site)).toArray());
        Substrate patch = potts.substrateOn(patches.within(part, sites, kind));
        Cell cell = new Cell(patch, patch.sites().numbersOf(part, sites));
        LatticeCell state = LatticeCell.of(potts, kind, this, cell, counters.draw(), counters.sweeps);
        put(new ColonyCell(index, birth, generation, state, map, lattice)).mark(map, index);
    }

    private ColonyCell put(ColonyCell member) {
        if (member.index == members.size()) {
            members.add(member);
            cells.add(member.state);
        } else {
            members.set(member.index, member);
            cells.set(member.index, member.state);
        }
        return member;
    }

    /** Finds all that lies between the cells anew, after some were added. */
    private ColonyDynamics findJunctions() {
        living().forEach(LatticeCell::retrace);
        junctions.recount(members, map);
        CornerPull.renew(members, map);
        observeTracks();
        return this;
    }

    /** Enters the cells on an empty map, and goes on with that. */
    private void use(OwnerMap empty) {
        map = empty;
        kernel = new ColonyKernel(map, members, junctions, potts.acceptance(), counters);
        for (ColonyCell member : members) {
            member.locate(map, lattice);
            member.mark(map, member.index);
        }
    }

    private Stream<ColonyCell> livingMembers() {
        return members.stream().filter(member -> !member.isGone());
    }

    @Override
    public List<LatticeCell> cells() {
        return cells;
    }

    @Override
    public boolean isTaken(Sites sites, int site) {
        return map.isTaken(sites.position(site));
    }

    @Override
    public Quantity temperature(long sweep) {
        Quantity given = potts.acceptance().temperature(sweep);
        return given.hasUnit() ? given : new Quantity(given.value() * lattice.spacing() * lineTension, true, null);
    }

    @Override
    public void sweep(Runnable afterRetrace) {
        takeTurns();
        boolean retraceIsDue = ++counters.sweeps % RETRACE_INTERVAL == 0;
        if (retraceIsDue && !isGone()) {
            lineTension = sum(LatticeCell::thermalScale) / living().size() / lattice.spacing();
        }
        for (ColonyCell member : members) {
            member.state.endSweep(counters.sweeps);
            if (member.cell.touchedWall() && !member.isGone()) {
                moveToNewPatch(member);
            }
        }
        observeTracks();
        if (retraceIsDue && !isGone()) {
            living().forEach(LatticeCell::retrace);
            if (counters.sweeps % ROUGHNESS_INTERVAL == 0) {
                junctions.followRoughness(members, lattice);
            }
            junctions.refit(members);
            CornerPull.renew(members, map);
            divideThoseThatAreDue();
            afterRetrace.run();
        }
    }

    private void takeTurns() {
        cells.forEach(LatticeCell::beginSweep);
        Integer fixed = potts.model().run().attemptsPerSweep();
        int length = members.size() > MANY && !crawls ? RETRACE_INTERVAL : 1;
        for (int index = (int) (counters.sweeps % length); index < members.size(); index += length) {
            int size = members.get(index).cell.boundary().size();
            int range = size + SPARE + size / 64;
            if (size > 0) {
                long draws = fixed == null ? range : Math.max(1, (long) fixed * range / size);
                kernel.turn(members.get(index), range, length * draws);
            }
        }
    }

    private void observeTracks() {
        if (crawls) {
            livingMembers().forEach(member -> member.track.observe(counters.sweeps, member.cell::centroid));
        }
    }

    /** A cell that finds no room still touches an edge afterwards, which ends the run. */
    private void moveToNewPatch(ColonyCell member) {
        if (potts.latticeFollows() && (followed || patches.isAtLatticeEdge(member))) {
            patches.following(member).ifPresent(patch -> follow(member, patch));
        } else if (member.patch().hasMoved()) {
            Sites whole = potts.substrate().sites();
            int[] sites =
                    whole.numbersOf(member.patch(), member.cell.occupancy().members());
            member.state.moveTo(patches.within(whole, sites, member.state.kind()));
            member.locate(map, lattice);
        }
    }

    private void follow(ColonyCell member, Sites patch) {
        if (!followed || !map.hasRoomFor(patch)) {
            followed = true;
            use(OwnerMap.holding(Stream.concat(livingMembers().map(ColonyCell::patch), Stream.of(patch))
                    .toList()));
        }
        member.state.moveTo(patch);
        member.locate(map, lattice);
    }

    /** The division that a cell has before it, if it has one. */
    private Optional<CellsEntry.Division> awaited(ColonyCell member) {
        CellsEntry entry =
                potts.model().population().kinds().get(member.state.kind()).cells();
        return Optional.ofNullable(entry.divide()).filter(divide -> member.generation < divide.generations());
    }

    @Override
    public Stream<CellsEntry.Division> awaitedDivisions() {
        return livingMembers().flatMap(member -> awaited(member).stream());
    }

    private void divideThoseThatAreDue() {
        long now = counters.sweeps;
        RunSettings run = potts.model().run();
        List<ColonyCell> due = livingMembers()
                .filter(member -> awaited(member)
                        .filter(divide -> divide.isDue(now - member.birth, member.state.area(), run))
                        .isPresent())
                .toList();
        for (ColonyCell mother : due) {
            int kind = mother.state.kind();
            int[] half = mother.halfAcrossLongAxis();
            int[] all = mother.cell.occupancy().members();
            mother.mark(map, Side.MEDIUM);
            add(mother.index, kind, now, mother.generation + 1, mother.patch(), half);
            add(members.size(), kind, now, mother.generation + 1, mother.patch(), all);
        }
        if (!due.isEmpty()) {
            findJunctions();
        }
    }

    @Override
    public void shiftArcs() {
        livingMembers().forEach(member -> member.state.shiftArcs(member.roomOn(map), counters::draw));
    }

    @Override
    public boolean hasFollowed() {
        return followed;
    }

    /** Groups of cells that have parted lie side by side in it. */
    @Override
    public Mask sites() {
        return map.union;
    }

    @Override
    public List<Track> cellTracks() {
        return crawls ? members.stream().map(member -> member.track).toList() : List.of();
    }

    @Override
    protected void saveCells(DataOutput out) throws IOException {
        out.writeDouble(lineTension);
        out.writeBoolean(followed);
        Lists.write(out, members, ColonyCell::save);
        LatticeJunctions.save(members, out);
    }

    public static ColonyDynamics restore(PottsModel potts, StateFormat format, DataInput in) throws IOException {
        ColonyDynamics colony = new ColonyDynamics(potts, Counters.restore(format, in));
        colony.lineTension = in.readDouble();
        if (format == StateFormat.CURRENT) {
            colony.followed = in.readBoolean();
        } else {
            // The number of births and losses, which the cells themselves tell.
            in.readInt();
        }
        format.readEachCell(in, cell -> colony.put(colony.restoreCell(format, cell)));
        List<Sites> parts = colony.livingMembers().map(ColonyCell::patch).toList();
        colony.use(colony.followed && !parts.isEmpty() ? OwnerMap.holding(parts) : colony.map);
        colony.junctions.restore(colony.members, in);
        return colony;
    }

    private ColonyCell restoreCell(StateFormat format, DataInput in) throws IOException {
        int kind = in.readInt();
        long birth = in.readLong();
        int generation = in.readInt();
        // The counters that the older format holds within each cell were never used.
        Counters ofCell = new Counters(0);
        ofCell.sweeps = counters.sweeps;
        LatticeCell state = LatticeCell.restore(potts, kind, this, ofCell, format, in);
        ColonyCell member = new ColonyCell(members.size(), birth, generation, state, map, lattice);
        member.restoreTrackAndDiscs(in);
        return member;
    }
}
