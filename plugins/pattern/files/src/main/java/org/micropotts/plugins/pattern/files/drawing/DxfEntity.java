package org.micropotts.plugins.pattern.files.drawing;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A DXF record: its type, and the group codes and values that follow up to the next type. */
record DxfEntity(String type, List<Group> groups) {
    /** A value with its group code, and the line that it stands on. */
    record Group(int code, String value, int line) {
        double number() {
            try {
                // Some exporters follow the computer's locale.
                double number = Double.parseDouble(value.replace(',', '.'));
                if (Double.isFinite(number)) {
                    return number;
                }
                throw new NumberFormatException(value);
            } catch (NumberFormatException e) {
                throw new ContentFault("line " + line + " should hold a number");
            }
        }
    }

    static List<DxfEntity> parse(String text) {
        List<DxfEntity> entities = new ArrayList<>();
        Iterator<String> lines = text.stripLeading().lines().iterator();
        for (int line = 1; lines.hasNext(); line += 2) {
            String code = lines.next().strip();
            if (!lines.hasNext()) {
                break;
            }
            String value = lines.next().strip();
            if (code.isEmpty() || code.length() > 4 || !code.chars().allMatch(c -> c >= '0' && c <= '9')) {
                throw new ContentFault("line " + line + " should hold a group code");
            }
            int number = Integer.parseInt(code);
            if (number == 0 && value.equals("EOF")) {
                return entities;
            } else if (number == 0) {
                entities.add(new DxfEntity(value, new ArrayList<>()));
            } else if (!entities.isEmpty()) {
                entities.get(entities.size() - 1).groups().add(new Group(number, value, line + 1));
            }
        }
        if (entities.isEmpty() || !entities.get(entities.size() - 1).type().equals("ENDSEC")) {
            throw new ContentFault("it is cut off");
        }
        return entities;
    }

    private Stream<Group> all(int code) {
        return groups.stream().filter(group -> group.code() == code);
    }

    String text(int code, String otherwise) {
        return all(code).findFirst().map(Group::value).orElse(otherwise);
    }

    double number(int code, double otherwise) {
        return all(code).findFirst().map(Group::number).orElse(otherwise);
    }

    double[] numbers(int code) {
        return all(code).mapToDouble(Group::number).toArray();
    }

    boolean flag(int code, int bits) {
        return ((int) number(code, 0) & bits) != 0;
    }

    /** x has the given code, and y the code that is greater by ten. */
    Coordinate point(int code) {
        return Areas.point(number(code, 0), number(code + 10, 0));
    }

    /** From the entity's own plane to the drawing's. */
    AffineTransformation ownPlane() {
        return AffineTransformation.scaleInstance(isMirrored() ? -1 : 1, 1);
    }

    /** CAD programs mirror an entity by turning its plane over, which reverses its x. */
    boolean isMirrored() {
        if (Math.abs(number(210, 0)) + Math.abs(number(220, 0)) > 1e-6) {
            throw new ContentFault("it has a " + type + " that is tilted out of the plane; flatten the drawing");
        }
        return number(230, 1) < 0;
    }

    /** Returns all points of a code, such as the control points of a spline. */
    List<Coordinate> points(int code) {
        return split(code).stream().map(part -> part.point(code)).toList();
    }

    /** Cuts the record into parts that each begin with a code, such as the vertices of a polyline. */
    List<DxfEntity> split(int code) {
        List<DxfEntity> parts = new ArrayList<>();
        for (Group group : groups) {
            if (group.code() == code) {
                parts.add(new DxfEntity(type, new ArrayList<>()));
            }
            if (!parts.isEmpty()) {
                parts.get(parts.size() - 1).groups().add(group);
            }
        }
        return parts;
    }

    /** Returns the record without all from the first of a code onwards. */
    DxfEntity before(int code) {
        return new DxfEntity(
                type, groups.stream().takeWhile(group -> group.code() != code).toList());
    }
}
