package org.micropotts.engine.input.file;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.micropotts.api.InputException;

/** Files that users bring in place of a text or an image, so that a refusal can say what the file is. */
public enum BinaryFormat {
    PNG("\u0089PNG", "a PNG image", ""),
    TIFF("II[*+]\0|MM\0[*+]", "a TIFF image", ""),
    JPEG("\u00ff\u00d8\u00ff", "a JPEG image", ""),
    BMP("BM....\0\0\0\0", "a BMP image", ""),
    GIF("GIF8[79]a", "a GIF image", "save it as PNG or TIFF"),
    WEBP("RIFF....WEBP", "a WebP image", "save it as PNG or TIFF"),
    JPEG_2000("\0\0\0\fjP", "a JPEG 2000 image", "save it as PNG or TIFF"),
    HEIF("\0...ftyp(hei|mif|avi)", "a HEIF or AVIF image", "save it as PNG or TIFF"),
    VIDEO("\0...ftyp|RIFF....AVI", "a video", "save one frame as PNG or TIFF"),
    PHOTOSHOP("8BPS\0", "a Photoshop document", "save it as PNG or TIFF"),
    GIMP("gimp xcf ", "a GIMP document", "save it as PNG or TIFF"),
    CZI("ZISRAWFILE", "a Zeiss CZI image", "save it as TIFF, for example with Fiji"),
    ND2("\u00da\u00ce\u00be\n", "a Nikon ND2 image", "save it as TIFF, for example with Fiji"),
    LIF("p\0\0\0....\\*", "a Leica LIF image", "save it as TIFF, for example with Fiji"),
    OIR("OLYMPUSRAWFORMAT", "an Olympus OIR image", "save it as TIFF, for example with Fiji"),
    DICOM(".{128}DICM", "a DICOM image", "save it as TIFF, for example with Fiji"),
    PDF("%PDF-", "a PDF or Illustrator document", "export a pattern as SVG"),
    POSTSCRIPT("%!PS|\u00c5\u00d0\u00d3\u00c6", "a PostScript or EPS drawing", "export a pattern as SVG"),
    DWG("AC10\\d\\d\0", "an AutoCAD DWG drawing", "save it as ASCII DXF"),
    BINARY_DXF("AutoCAD Binary DXF", "a binary DXF drawing", "save it as ASCII DXF"),
    OASIS("%SEMI-OASIS", "an OASIS layout", "save it as GDSII"),
    GDSII("\0\6\0\2", "a GDSII drawing", ""),
    ROI("Iout\0", "an ImageJ selection", ""),
    EXCEL("PK\3\4.*xl/(work|_rels|styles|theme|shared)", "an Excel workbook", "save the sheet as CSV"),
    OPEN_SHEET("PK\3\4.*opendocument.spreadsheet", "an OpenDocument spreadsheet", "save the sheet as CSV"),
    WORD("PK\3\4.*(word/|opendocument.text)|\\{\\\\rtf", "a word processor's document", "save it as plain text"),
    SLIDES("PK\3\4.*ppt/", "a PowerPoint presentation", "export a pattern as SVG"),
    NPZ("PK\3\4.*\\.npy", "a NumPy archive", ""),
    ROI_SET("PK\3\4.*\\.roi", "a set of ImageJ selections", ""),
    ZIP("PK\3\4|PK\5\6", "a ZIP archive", "unpack it first"),
    OLD_OFFICE(
            "\u00d0\u00cf\u0011\u00e0",
            "an Excel or Word file of the old kind (.xls, .doc)",
            "save it as CSV or plain text"),
    GZIP("\u001f\u008b", "a gzip file", "unpack it first"),
    ARCHIVE(
            "BZh\\d1AY|\u00fd7zXZ|7z\u00bc\u00af|Rar!\u001a|\\(\u00b5/\u00fd|.{257}ustar[\0 ][0 ]",
            "a compressed file or archive",
            "unpack it first"),
    MAT("MATLAB \\d\\.\\d MAT-file.*\0", "a MATLAB file", ""),
    HDF5("\u0089HDF", "an HDF5 file", ""),
    PICKLED_NUMPY(
            "\u0093NUMPY.{0,30}'\\|O'",
            "a NumPy file of Python objects, such as Cellpose's _seg.npy",
            "save masks as PNG or TIFF, and numbers as a plain array"),
    NUMPY("\u0093NUMPY", "a NumPy array", ""),
    PICKLE("\u0080[\2-\5]", "a Python pickle", "export it as CSV"),
    PARQUET("PAR1\u0015|ARROW1\0", "a Parquet or Arrow table", "export it as CSV"),
    SQLITE("SQLite format 3\0", "an SQLite database", "export it as CSV");

    private static final int HEAD = 1 << 14;

    /** A regular expression for the start of the file, read as Latin-1. The first format that matches counts. */
    private final String signature;

    private final String description;
    /** Empty for a format that is read elsewhere, and so was probably given in the wrong place. */
    private final String remedy;

    BinaryFormat(String signature, String description, String remedy) {
        this.signature = signature;
        this.description = description;
        this.remedy = remedy;
    }

    /**
     * Throws if the content has one of these formats.
     *
     * @param expected such as "a text file"
     */
    public static void refuse(String name, byte[] bytes, String expected) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
        for (BinaryFormat format : values()) {
            if (Pattern.compile(format.signature, Pattern.DOTALL).matcher(head).lookingAt()) {
                throw new InputException(name + " is " + format.description + ", not " + expected
                        + (format.remedy.isEmpty() ? "" : "; " + format.remedy));
            }
        }
    }
}
