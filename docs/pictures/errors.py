"""errors.py GRID_PROGRAM OUTPUT: the error of K in double, ours beside AMOS's, against our quad."""

import sys

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import BoundaryNorm
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from drawing import cell_edges, label_plane, read_grid, save

SIZE = 200
PHASES = [30, 90]  # K has no zeros up to 90 degrees, and its turning point lies there
LIBRARIES = [("besselk", "error"), ("AMOS", "amos-error")]
LEVELS = [0, 1, 2, 4, 16, 64, 256, 1024, 4096]
OUT_OF_RANGE, NO_VALUE = "#d0d0d0", "#1f77b4"


def main(program: str, output: str) -> None:
    colours = colormaps["inferno_r"].with_extremes(bad=OUT_OF_RANGE, under=NO_VALUE)
    scale = BoundaryNorm(LEVELS, colours.N, extend="max")
    edges = cell_edges(SIZE)

    figure = Figure(figsize=(9.5, 8), layout="constrained")
    figure.get_layout_engine().set(rect=(0, 0.04, 1, 0.96))
    panels = figure.subplots(len(PHASES), len(LIBRARIES))
    for row, phase in zip(panels, PHASES):
        for axes, (library, quantity) in zip(row, LIBRARIES):
            errors = read_grid(program, quantity, "K", phase, SIZE).astype(float)
            worst = errors[np.isfinite(errors)].max()
            errors[np.isinf(errors)] = -1  # below the scale, which gives NO_VALUE
            mesh = axes.pcolormesh(edges, edges, errors, cmap=colours, norm=scale)
            label_plane(axes, f"{library}, arg z = {phase}°: worst {worst:,g} eps")
    figure.colorbar(mesh, ax=panels, shrink=0.7, label="relative error of K, in eps")
    patches = [
        Patch(color=OUT_OF_RANGE, label="K is outside the normal range of double"),
        Patch(color=NO_VALUE, label="K is in range, but no value is given"),
    ]
    figure.legend(handles=patches, loc="lower center", ncols=len(patches), frameon=False)
    save(figure, output)


if __name__ == "__main__":
    main(*sys.argv[1:])
