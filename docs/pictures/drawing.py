"""What the pictures share: the grid of orders and moduli, its axes, and the file format."""

import io
import subprocess

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import NDArray
from PIL import Image

LOW, HIGH = 1e-2, 1e4


def read_grid(
    program: str, quantity: str, function: str, phase: int, size: int
) -> NDArray[np.str_]:
    """Runs grid.c's program. Rows are orders, and columns moduli."""
    command = [program, quantity, function.lower(), str(phase), str(size), str(LOW), str(HIGH)]
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    return np.array([line.split("\t") for line in output.splitlines()])


def cell_edges(size: int) -> NDArray[np.float64]:
    return np.geomspace(LOW, HIGH, size + 1)


def label_plane(axes: Axes, title: str) -> None:
    axes.set(xscale="log", yscale="log", xlabel="$|z|$", ylabel=r"$\nu$", title=title)
    axes.minorticks_off()
    axes.label_outer()


def save(figure: Figure, path: str, colours: int = 128) -> None:
    """Writes a PNG with a palette, which keeps the repository small."""
    full_colour = io.BytesIO()
    figure.savefig(full_colour, format="png", dpi=100)
    image = Image.open(full_colour).convert("RGB")
    with_palette = image.quantize(colours, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    with_palette.save(path, optimize=True)
