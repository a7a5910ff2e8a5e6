"""phase.py PORTRAIT OUTPUT: puts axes and a key round what phase_portrait.m painted."""

import sys

import numpy as np
from matplotlib.colors import hsv_to_rgb
from matplotlib.figure import Figure
from PIL import Image

from drawing import save

# As in bindings/octave/examples/phase_portrait.m.
ORDER = 7.3
PIXEL = 0.05
SATURATION = 0.75
SHADES = np.linspace(0.76, 1, 4)


def main(portrait: str, output: str) -> None:
    pixels = np.asarray(Image.open(portrait).convert("RGB"))
    top, right = np.array(pixels.shape[:2]) * PIXEL / 2
    figure = Figure(figsize=(8, 4.3), layout="constrained")
    plane, key = figure.subplots(1, 2, width_ratios=(9, 1))
    plane.imshow(pixels, extent=(-right, right, -top, top), interpolation="nearest")
    plane.set(xlabel="Re $z$", ylabel="Im $z$", title=f"$K_{{{ORDER}}}(z)$")

    shade, hue = np.meshgrid(SHADES, np.linspace(-0.5, 0.5, 61) % 1)
    colours = hsv_to_rgb(np.dstack([hue, np.full_like(hue, SATURATION), shade]))
    key.imshow(np.tile(colours, (1, 2, 1)), extent=(0, 2, -1, 1), origin="lower", aspect="auto")
    key.set_xticks([0, 1, 2], ["1", "10", "100"])
    key.set_yticks([-1, -0.5, 0, 0.5, 1], ["−π", "−π/2", "0", "π/2", "π"])
    key.set(xlabel="$|K|$", ylabel="arg $K$")
    save(figure, output, colours=256)


if __name__ == "__main__":
    main(*sys.argv[1:])
