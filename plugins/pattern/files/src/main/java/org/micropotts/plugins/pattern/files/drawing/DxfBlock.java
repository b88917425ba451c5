package org.micropotts.plugins.pattern.files.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Sorts the entities of one DXF block into layers and references. The numbers are DXF's group codes. */
final class DxfBlock {
    private static final Set<String> ANNOTATIONS = Set.of(
            "TEXT",
            "MTEXT",
            "ATTRIB",
            "ATTDEF",
            "DIMENSION",
            "LEADER",
            "MULTILEADER",
            "POINT",
            "VIEWPORT",
            "XLINE",
            "RAY");

    private final Hierarchy.Cell cell;
    private final Coordinate base;

    private final Budget budget;
    private final Map<String, List<List<DxfEntity>>> byLayer = new HashMap<>();
    /** The last entity and the VERTEX entities that have followed it so far. */
    private List<DxfEntity> last = new ArrayList<>();

    DxfBlock(Hierarchy.Cell cell, DxfEntity header, Budget budget) {
        this.cell = cell;
        this.base = header.point(10);
        this.budget = budget;
        if (header.flag(70, 4)) {
            // An external reference, which is reported if it is used.
            last.add(header);
            putOn(Hierarchy.INHERITED, last);
        }
    }

    /** Names of blocks ignore case. */
    static String name(DxfEntity entity) {
        return entity.text(2, "").toUpperCase(Locale.ROOT);
    }

    void add(DxfEntity entity) {
        if (entity.type().equals("VERTEX")) {
            last.add(entity);
            return;
        }
        last = new ArrayList<>(List.of(entity));
        boolean onPaperOrInvisible = entity.flag(67, 1) || entity.flag(60, 1);
        if (onPaperOrInvisible || entity.type().equals("SEQEND") || ANNOTATIONS.contains(entity.type())) {
            return;
        }
        String layer = entity.text(8, Hierarchy.INHERITED);
        if (entity.type().equals("INSERT")) {
            cell.references().add(new Hierarchy.Reference(name(entity), layer, () -> placement(entity)));
        } else {
            putOn(layer, last);
        }
    }

    private void putOn(String layer, List<DxfEntity> entity) {
        List<List<DxfEntity>> entities = byLayer.computeIfAbsent(layer, key -> new ArrayList<>());
        entities.add(entity);
        cell.layers().putIfAbsent(layer, () -> DxfLayer.read(layer, entities, base, budget));
    }

    private Hierarchy.Placement placement(DxfEntity insert) {
        AffineTransformation turn = Curves.rotation(insert.number(50, 0)).compose(insert.ownPlane());
        Coordinate at = insert.ownPlane().transform(insert.point(10), new Coordinate());
        return new Hierarchy.Placement(
                AffineTransformation.scaleInstance(insert.number(41, 1), insert.number(42, 1))
                        .compose(turn)
                        .translate(at.x - base.x, at.y - base.y),
                Math.max(1, (int) insert.number(70, 1)),
                Math.max(1, (int) insert.number(71, 1)),
                turn.transform(new Coordinate(insert.number(44, 0), 0), new Coordinate()),
                turn.transform(new Coordinate(0, insert.number(45, 0)), new Coordinate()));
    }
}
