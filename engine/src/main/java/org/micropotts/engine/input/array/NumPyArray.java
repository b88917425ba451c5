package org.micropotts.engine.input.array;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.micropotts.api.InputException;
import org.micropotts.engine.input.file.TypedText;

/** An array of a {@code .npy} file. Its numbers are read from the file's bytes when they are asked for. */
public final class NumPyArray {
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=])(f[48]|[iu][1248]|b1)'");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(((?:\\d{1,9}L?,\\s*){0,8}(?:\\d{1,9}L?)?)\\)");
    private static final int MOST_ENTRIES = 1000;

    private final String name;
    private final int[] shape;
    private final int[] strides;
    private final int start;
    private final IntToDoubleFunction numberAt;

    public NumPyArray(String name, byte[] bytes) {
        this.name = name;
        if (!isNpy(bytes)) {
            throw new InputException(name + " is no NumPy array");
        }
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int headerStart = bytes[6] == 1 ? 10 : 12;
        int length = bytes[6] == 1 ? Short.toUnsignedInt(data.getShort(8)) : data.getInt(8);
        if (length < 0 || length > bytes.length - headerStart) {
            throw new InputException(name + " is cut off within its NumPy header");
        }
        start = headerStart + length;
        String header = new String(bytes, headerStart, length, StandardCharsets.ISO_8859_1);
        Matcher type = TYPE.matcher(header);
        Matcher sizes = SHAPE.matcher(header);
        if (!type.find() || !sizes.find()) {
            throw new InputException(name
                    + (header.contains("'|O")
                            ? " holds pickled Python objects, which are not read"
                            : " is no plain array of float32, float64 or integers")
                    + "; save the numbers with numpy.save(name, numpy.asarray(u, float))");
        }
        shape = Pattern.compile("\\d+")
                .matcher(sizes.group(1))
                .results()
                .mapToInt(size -> Integer.parseInt(size.group()))
                .toArray();
        strides = new int[shape.length];
        boolean firstFastest = header.replace(" ", "").contains("'fortran_order':True");
        long stride = Long.parseLong(type.group(2).substring(1));
        for (int i = 0; i < shape.length; i++) {
            int axis = firstFastest ? i : shape.length - 1 - i;
            strides[axis] = (int) stride;
            stride = Math.min(stride * shape[axis], Integer.MAX_VALUE);
        }
        if (stride == 0 || stride > bytes.length - start) {
            throw new InputException(name + " is empty or cut off: it should hold " + describe() + " numbers");
        }
        data.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        numberAt = switch (type.group(2)) {
            case "f8" -> data::getDouble;
            case "f4" -> data::getFloat;
            case "i8", "u8" -> at -> (double) data.getLong(at);
            case "i4" -> data::getInt;
            case "u4" -> at -> (double) Integer.toUnsignedLong(data.getInt(at));
            case "i2" -> data::getShort;
            case "u2" -> at -> Short.toUnsignedInt(data.getShort(at));
            case "i1" -> data::get;
            default -> at -> Byte.toUnsignedInt(data.get(at));
        };
    }

    public static boolean isNpy(byte[] bytes) {
        return bytes.length > 12 && TypedText.startsWith(bytes, 0x93, 'N', 'U', 'M', 'P', 'Y');
    }

    /** Whether this is a ZIP archive that starts with an array. */
    public static boolean isNpz(byte[] bytes) {
        return TypedText.startsWith(bytes, 'P', 'K', 3, 4)
                && new String(bytes, 0, Math.min(bytes.length, 300), StandardCharsets.ISO_8859_1).contains(".npy");
    }

    /** The arrays of a {@code .npz} file. Those that are not wanted are listed without frames. */
    public static Variables archive(String name, byte[] bytes, Predicate<String> wanted) {
        Map<String, List<Plane>> arrays = new LinkedHashMap<>();
        int room = Plane.MOST_BYTES;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            int entries = 0;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String key = entry.getName().toLowerCase(Locale.ROOT).replaceFirst("\\.npy$", "");
                byte[] content = zip.readNBytes(room);
                room -= content.length;
                if (room == 0 || ++entries > MOST_ENTRIES) {
                    throw new InputException(name + " unpacks to more than " + (Plane.MOST_BYTES >> 20) + " MB or "
                            + MOST_ENTRIES + " arrays, which is the limit");
                }
                arrays.put(key, wanted.test(key) ? new NumPyArray(key + " in " + name, content).frames() : List.of());
            }
        } catch (IOException | IllegalArgumentException | OutOfMemoryError e) {
            throw new InputException(name + ": the NumPy archive is damaged, cut off or too large", e);
        }
        return new Variables("", arrays, Map.of());
    }

    /** The lengths of the axes, for a message. */
    public String describe() {
        return shape.length == 0
                ? "1"
                : Arrays.stream(shape).mapToObj(Integer::toString).collect(Collectors.joining(" × "));
    }

    /** Whether this is a matrix of pairs, or a stack of such matrices. */
    public boolean holdsPairs() {
        return shape.length >= 3 && shape[shape.length - 1] == 2;
    }

    /** One member of each pair. */
    public List<Plane> component(int index) {
        return frames(shape.length - 1, start + index * strides[shape.length - 1]);
    }

    /** The matrices of a stack, whose first axis counts them. A list of numbers is one row. */
    public List<Plane> frames() {
        return frames(shape.length, start);
    }

    private List<Plane> frames(int rank, int offset) {
        int[] axes = IntStream.range(0, rank).filter(axis -> shape[axis] > 1).toArray();
        if (axes.length > 3 || (axes.length == 3 && shape[axes[0]] > Variables.MOST_FRAMES)) {
            throw new InputException(name + " holds " + describe() + " numbers; expected rows × columns, or up to "
                    + Variables.MOST_FRAMES + " frames × rows × columns");
        }
        int[] size = {1, 1, 1};
        int[] step = new int[3];
        for (int i = 0; i < axes.length; i++) {
            size[3 - axes.length + i] = shape[axes[i]];
            step[3 - axes.length + i] = strides[axes[i]];
        }
        return IntStream.range(0, size[0])
                .mapToObj(frame -> new Plane(
                        size[1],
                        size[2],
                        i -> numberAt.applyAsDouble(
                                offset + frame * step[0] + i / size[2] * step[1] + i % size[2] * step[2])))
                .toList();
    }
}
