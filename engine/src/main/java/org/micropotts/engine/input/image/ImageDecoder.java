package org.micropotts.engine.input.image;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.micropotts.api.GreyImage;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.engine.input.file.BinaryFormat;
import org.micropotts.engine.input.file.TypedText;

/** Reads an image with the JDK's readers, and refuses one that is too large before its pixels take memory. */
public final class ImageDecoder {
    private static final int LARGEST_SIDE = 16384;
    private static final int HEIGHT = 257;
    private static final int ORIENTATION = 274;

    private final String name;
    private final ImageReader reader;
    private final Progress progress;

    private ImageDecoder(String name, ImageReader reader, Progress progress) {
        this.name = name;
        this.reader = reader;
        this.progress = progress;
    }

    public static GreyImage decode(String name, byte[] bytes, int frame, Progress progress) {
        String format = format(name, bytes);
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        try {
            ImageDecoder decoder = new ImageDecoder(name, reader, progress);
            return format.equals("TIFF") ? decoder.tiff(bytes, frame) : decoder.single(format, bytes, frame);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The readers throw all kinds of unchecked exceptions at damaged files.
            String reason = e instanceof IOException && e.getMessage() != null ? " (" + e.getMessage() + ")" : "";
            throw new InputException(
                    name + " is a damaged or unusual " + format + " file" + reason
                            + "; save it again as PNG or uncompressed TIFF",
                    e);
        } catch (OutOfMemoryError e) {
            throw new InputException(name + " is damaged, or too large for the memory; crop it or save it again", e);
        } finally {
            reader.dispose();
        }
    }

    private static String format(String name, byte[] bytes) {
        if (TypedText.startsWith(bytes, 0x89, 'P', 'N', 'G')) {
            return "PNG";
        } else if (IntStream.of(42, 43)
                .anyMatch(version -> TypedText.startsWith(bytes, 'I', 'I', version, 0)
                        || TypedText.startsWith(bytes, 'M', 'M', 0, version))) {
            return "TIFF";
        } else if (TypedText.startsWith(bytes, 0xFF, 0xD8)) {
            return "JPEG";
        } else if (TypedText.startsWith(bytes, 'B', 'M')) {
            return "BMP";
        }
        String expected = "a PNG, TIFF, JPEG or BMP image";
        BinaryFormat.refuse(name, bytes, expected);
        throw new InputException(name + (bytes.length == 0 ? " is empty" : " is not " + expected));
    }

    private GreyImage single(String format, byte[] bytes, int frame) throws IOException {
        checkFrame(frame, 1);
        open(bytes);
        checkSize(reader.getWidth(0), reader.getHeight(0));
        Calibration calibration =
                switch (format) {
                    case "PNG" -> Calibration.ofPng(bytes);
                    case "BMP" -> Calibration.ofBmp(bytes);
                    default -> Calibration.ofJpeg(bytes);
                };
        int orientation = TiffTags.ofExif(bytes)
                .map(exif -> (int) exif.number(ORIENTATION, 1))
                .orElse(1);
        return new RasterImage(name, read(0), false, orientation, calibration, 1);
    }

    private GreyImage tiff(byte[] bytes, int frame) throws IOException {
        // The JDK's reader follows a circular chain of frames until the memory is full, so count them here.
        List<TiffTags> frames = TiffTags.ofFrames(bytes);
        checkFrame(frame, Math.max(1, frames.size()));
        TiffTags tags = frames.get(frame);
        checkSize(tags.number(TiffTags.WIDTH, 0), tags.number(HEIGHT, 0));
        checkSize(tags.number(TiffTags.TILE_WIDTH, 1), tags.number(TiffTags.TILE_LENGTH, 1));
        checkCompression((int) tags.number(TiffTags.COMPRESSION, 1));
        BufferedImage image;
        if (WideSamples.areUsedBy(tags)) {
            open(WideSamples.asBytes(tags));
            image = WideSamples.joined(read(0).getRaster(), tags);
        } else if (Differencing.isUsedBy(tags)) {
            open(Differencing.hidden(tags));
            image = read(0);
            Differencing.undo(image.getRaster(), tags);
        } else {
            open(tags.isBig() ? ClassicTiff.of(tags, Map.of()) : bytes);
            image = read(tags.isBig() ? 0 : frame);
        }
        boolean signed = tags.number(TiffTags.SAMPLE_FORMAT, TiffTags.UNSIGNED) == TiffTags.SIGNED;
        return new RasterImage(
                name,
                image,
                signed,
                (int) tags.number(ORIENTATION, 1),
                Calibration.ofTiff(frames.get(0)),
                frames.size());
    }

    private void open(byte[] bytes) {
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)), false, true);
    }

    private void checkFrame(int frame, int count) {
        if (frame < 0 || frame >= count) {
            throw new InputException(name + " has " + count + (count == 1 ? " frame" : " frames")
                    + ", so there is no frame " + frame + "; frames are counted from 0");
        }
    }

    private void checkSize(double width, double height) {
        if (width > LARGEST_SIDE || height > LARGEST_SIDE) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s has %.0f × %.0f pixels; the limit is %d × %<d, so crop it",
                    name,
                    width,
                    height,
                    LARGEST_SIDE));
        }
    }

    /** Refuses the compressions of TIFF that the JDK lacks. */
    private void checkCompression(int code) {
        String lacking =
                switch (code) {
                    case 33003, 33005, 34712 -> "JPEG 2000";
                    case 34887 -> "LERC";
                    case 34925 -> "LZMA";
                    case 50000 -> "Zstandard";
                    case 50001 -> "WebP";
                    case 50002 -> "JPEG XL";
                    default -> null;
                };
        if (lacking != null) {
            throw new InputException(
                    name + " is compressed by " + lacking + "; save it uncompressed, or with LZW or Deflate (zlib)");
        }
    }

    private void checkMemory(int frame) throws IOException {
        ImageTypeSpecifier type = reader.getImageTypes(frame).next();
        long bits = Arrays.stream(type.getSampleModel().getSampleSize()).sum();
        long needed = bits * reader.getWidth(frame) * reader.getHeight(frame) / 8;
        if (needed > Runtime.getRuntime().maxMemory() / 2) {
            throw new InputException(name + " takes " + (needed >> 20) + " MB once decoded, more than half of the "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB that Java may use; crop it");
        }
    }

    /** The JPEG reader fills what is missing of a file with grey, and only warns. */
    private BufferedImage read(int frame) throws IOException {
        checkMemory(frame);
        reader.addIIOReadProgressListener(new DecodingProgress("reading " + name, progress));
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        BufferedImage image = reader.read(frame);
        for (String warning : warnings) {
            if (warning.toLowerCase(Locale.ROOT).matches("(?s).*(truncated|premature|corrupt).*")) {
                throw new IOException(warning);
            }
        }
        return image;
    }
}
