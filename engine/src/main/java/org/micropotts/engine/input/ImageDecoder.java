package org.micropotts.engine.input;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.micropotts.api.GreyImage;
import org.micropotts.api.InputException;

/** Reads an image with the JDK's readers, and refuses one that is too large before its pixels take memory. */
final class ImageDecoder {
    private static final int LARGEST_SIDE = 16384;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_LENGTH = 323;
    private static final int ORIENTATION = 274;

    private ImageDecoder() {}

    static GreyImage decode(String name, byte[] bytes, int frame) {
        String format = format(name, bytes);
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        try {
            // The JDK's reader follows a circular chain of frames until the memory is full, so count them here.
            List<TiffTags> frames = format.equals("TIFF") ? TiffTags.ofFrames(bytes) : List.of();
            int count = Math.max(1, frames.size());
            if (frame < 0 || frame >= count) {
                throw new InputException(name + " has " + count + (count == 1 ? " frame" : " frames")
                        + ", so there is no frame " + frame + "; frames are counted from 0");
            }
            boolean differenced = !frames.isEmpty() && Differencing.isUsedBy(frames.get(frame));
            byte[] readable = differenced ? Differencing.hidden(frames.get(frame)) : bytes;
            reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(readable)), false, true);
            checkSize(name, reader.getWidth(frame), reader.getHeight(frame));
            Optional<TiffTags> tags = frames.isEmpty() ? TiffTags.ofExif(bytes) : Optional.of(frames.get(frame));
            tags.ifPresent(t -> checkSize(name, t.number(TILE_WIDTH, 1), t.number(TILE_LENGTH, 1)));
            checkMemory(name, reader, frame);
            Calibration calibration =
                    switch (format) {
                        case "TIFF" -> Calibration.ofTiff(frames.get(0));
                        case "PNG" -> Calibration.ofPng(bytes);
                        case "BMP" -> Calibration.ofBmp(bytes);
                        default -> Calibration.ofJpeg(bytes);
                    };
            int orientation = tags.map(t -> (int) t.number(ORIENTATION, 1)).orElse(1);
            BufferedImage image = readWhole(reader, frame);
            if (differenced) {
                Differencing.undo(image.getRaster(), frames.get(frame));
            }
            return new RasterImage(name, image, orientation, calibration, count);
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
        } else if (TypedText.startsWith(bytes, 'I', 'I', 42, 0) || TypedText.startsWith(bytes, 'M', 'M', 0, 42)) {
            return "TIFF";
        } else if (TypedText.startsWith(bytes, 0xFF, 0xD8)) {
            return "JPEG";
        } else if (TypedText.startsWith(bytes, 'B', 'M')) {
            return "BMP";
        } else if (TypedText.startsWith(bytes, 'I', 'I', 43, 0) || TypedText.startsWith(bytes, 'M', 'M', 0, 43)) {
            throw new InputException(name + " is a BigTIFF file; save one frame of it as an ordinary TIFF or PNG");
        }
        throw new InputException(name + (bytes.length == 0 ? " is empty" : " is not a PNG, TIFF, JPEG or BMP image"));
    }

    private static void checkSize(String name, double width, double height) {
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

    private static void checkMemory(String name, ImageReader reader, int frame) throws IOException {
        ImageTypeSpecifier type = reader.getImageTypes(frame).next();
        long bits = Arrays.stream(type.getSampleModel().getSampleSize()).sum();
        long needed = bits * reader.getWidth(frame) * reader.getHeight(frame) / 8;
        if (needed > Runtime.getRuntime().maxMemory() / 2) {
            throw new InputException(name + " takes " + (needed >> 20) + " MB once decoded, more than half of the "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB that Java may use; crop it");
        }
    }

    /** The JPEG reader fills what is missing of a file with grey, and only warns. */
    private static BufferedImage readWhole(ImageReader reader, int frame) throws IOException {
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
