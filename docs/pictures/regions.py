"""regions.py GRID_PROGRAM OUTPUT: the map of the methods that the dispatcher picks."""

import sys

import numpy as np
from matplotlib import colormaps
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from numpy.typing import NDArray

from drawing import cell_edges, label_plane, read_grid, save

SIZE = 300
FUNCTIONS = ["K", "I"]
COLUMNS = [("double", "method", 30), ("double", "method", 90), ("quad", "quad-method", 30)]
TIER_BORDER_SHADE = 0.8
PALETTE = colormaps["Set3"].colors + colormaps["Dark2"].colors

Colour = tuple[float, float, float]


def method_of(name: str) -> str:
    """A name is a method, or a method and its tier of work, as in "debye/13"."""
    return name.split("/")[0]


def paint(names: NDArray[np.str_], colours: dict[str, Colour]) -> NDArray[np.float64]:
    """Each method in its colour, darker along the borders of its tiers."""
    pixels = np.array([[colours[method_of(name)] for name in row] for row in names])
    border = np.zeros(names.shape, dtype=bool)
    border[1:, :] |= names[1:, :] != names[:-1, :]
    border[:, 1:] |= names[:, 1:] != names[:, :-1]
    pixels[border] *= TIER_BORDER_SHADE
    return pixels


def main(program: str, output: str) -> None:
    panels = {
        f"{function}, {precision}, arg z = {phase}°": read_grid(
            program, quantity, function, phase, SIZE
        )
        for function in FUNCTIONS
        for precision, quantity, phase in COLUMNS
    }
    methods = sorted({method_of(name) for names in panels.values() for name in np.unique(names)})
    colours = {method: PALETTE[index] for index, method in enumerate(methods)}

    figure = Figure(figsize=(11, 7.6), layout="constrained")
    figure.get_layout_engine().set(rect=(0, 0.07, 1, 0.93))
    edges = cell_edges(SIZE)
    all_axes = figure.subplots(len(FUNCTIONS), len(COLUMNS)).flat
    for axes, (title, names) in zip(all_axes, panels.items()):
        pixels = paint(names, colours).reshape(-1, 3)
        axes.pcolormesh(edges, edges, np.zeros(names.shape), facecolors=pixels).set_array(None)
        label_plane(axes, title)
    patches = [Patch(color=colour, label=method) for method, colour in colours.items()]
    thin_line = Line2D([], [], color="gray", linewidth=0.8, label="the count of terms changes")
    figure.legend(handles=[*patches, thin_line], loc="lower center", ncols=6, frameon=False)
    save(figure, output)


if __name__ == "__main__":
    main(*sys.argv[1:])
