"""Writes the MAT files of version 7.3 that NamedArraysTest reads: HDF5 in MATLAB's layout, which no library of the build writes.

Usage: python3 engine/src/test/python/write_mat_files.py [FOLDER], with NumPy and h5py installed.
In both files frame 0 is at rest, and frame 1 is the field of Fixtures.java.
"""

import sys
from contextlib import contextmanager
from pathlib import Path

import h5py
import numpy as np

RESOURCES = Path(__file__).parent / "../resources/org/micropotts/engine/tfm/field"
METRES_PER_PIXEL = 0.125e-6

# In pixels. HDF5 lists MATLAB's axes in reverse, so the column comes first.
X, Y = np.meshgrid(32.0 + 16 * np.arange(13), 16.0 + 16 * np.arange(9), indexing="ij")
U = 3 * np.sin(X / 70 + Y / 110)
V = 1 + 2 * np.cos(X / 90 - Y / 60)


@contextmanager
def mat_file(path):
    """An HDF5 file behind the 128 bytes by which MATLAB knows the version and the byte order."""
    with h5py.File(path, "w", userblock_size=512) as file:
        file.create_group("#refs#")
        yield file
    with open(path, "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file, a test fixture of micropotts".ljust(116) + bytes(8) + b"\x00\x02IM")


def of_class(node, name):
    node.attrs["MATLAB_class"] = np.bytes_(name)
    return node


def references(group, name, frames, compression=None):
    """Stores each frame in #refs#, and lists them under the name. None stands for an empty matrix."""
    store = group.file["#refs#"]
    stored = []
    for frame in frames:
        values = np.zeros(2, np.uint64) if frame is None else frame
        matrix = of_class(store.create_dataset(f"r{len(store)}", data=values, compression=compression), "double")
        if frame is None:
            matrix.attrs["MATLAB_empty"] = np.uint8(1)
        stored.append([matrix.ref])
    return group.create_dataset(name, data=stored, dtype=h5py.ref_dtype)


def write_cells(path):
    """As PIVlab: a cell array for each quantity, in metres. No vectors were validated, so the filtered ones are empty."""
    with mat_file(path) as file:
        for name, frames in {"x": [X, X], "y": [Y, Y], "u_original": [0 * U, U], "v_original": [0 * V, V]}.items():
            of_class(references(file, name, [METRES_PER_PIXEL * frame for frame in frames]), "cell")
        for name in ["u_filtered", "v_filtered"]:
            of_class(references(file, name, [None, None]), "cell")
        units = np.array([[ord(letter)] for letter in "[m] respectively [m/frame]"], np.uint16)
        of_class(file.create_dataset("units", data=units), "char")


def write_structures(path):
    """Arrays of structures with positions and vectors, compressed. The shifted copy is wrong, so that reading it shows."""
    positions = np.array([X.ravel(), Y.ravel()])
    vectors = np.array([U.ravel(), V.ravel()])
    rest = np.zeros_like(vectors)
    shifted = positions + [[1], [0]]
    with mat_file(path) as file:
        for name, where, moved in [("displField", positions, vectors), ("displFieldShifted", shifted, rest)]:
            structure = of_class(file.create_group(name), "struct")
            references(structure, "pos", [where, where], "gzip")
            references(structure, "vec", [rest, moved], "gzip")


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else RESOURCES
    write_cells(folder / "cells-7.3.mat")
    write_structures(folder / "structures-7.3.mat")
