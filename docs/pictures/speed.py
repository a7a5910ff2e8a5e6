"""speed.py BENCH_REPORT OUTPUT: time per value beside the peers, from the benchmark's tables."""

import sys
from itertools import dropwhile, takewhile
from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from drawing import save

# For each table, its columns to draw, with their labels, colours and markers.
Series = dict[str, tuple[str, str, str]]
TABLES: dict[str, Series] = {
    "K in double": {
        "Batch": ("besselk, batch", "#d95f02", "o"),
        "Single": ("besselk, single call", "#fdae61", "o"),
        "AMOS": ("AMOS", "#404040", "s"),
        "Boost": ("Boost", "#1f78b4", "^"),
        "GSL": ("GSL", "#1b9e77", "v"),
    },
    "K in quad": {
        "Batch": ("besselk, batch", "#d95f02", "o"),
        "Single": ("besselk, single call", "#fdae61", "o"),
        "Arb, median": ("Arb, median", "#404040", "s"),
    },
}


def read_table(report: list[str], title: str) -> list[dict[str, str]]:
    """The rows of the first Markdown table under this title."""
    section = dropwhile(lambda line: not line.startswith(f"### {title}"), report)
    start = dropwhile(lambda line: not line.startswith("|"), section)
    lines = takewhile(lambda line: line.startswith("|"), start)
    cells = [[cell.strip() for cell in line.strip("|").split("|")] for line in lines]
    if not cells:
        sys.exit(f"speed.py: the report has no table '{title}'")
    return [dict(zip(cells[0], row)) for row in cells[2:]]


def draw(axes: Axes, rows: list[dict[str, str]], series: Series) -> None:
    for column, (label, colour, marker) in series.items():
        timed = [row for row in rows if row[column] != "-"]
        times, workloads = [float(row[column]) for row in timed], [row["Workload"] for row in timed]
        axes.plot(times, workloads, marker, color=colour, label=label, markersize=8)
    axes.set(xscale="log", xlabel="ns a value (less is faster)")
    axes.grid(color="#e0e0e0")
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.14), ncols=3, frameon=False)


def main(report_path: str, output: str) -> None:
    report = Path(report_path).read_text(encoding="utf-8").splitlines()
    figure = Figure(figsize=(11, 5), layout="constrained")
    panels = figure.subplots(1, len(TABLES), sharey=True, width_ratios=[3, 2])
    for axes, (title, series) in zip(panels, TABLES.items()):
        draw(axes, read_table(report, title), series)
        axes.set_title(title)
    panels[0].invert_yaxis()
    figure.suptitle(next(line for line in report if line.startswith("## ")).removeprefix("## "))
    save(figure, output)


if __name__ == "__main__":
    main(*sys.argv[1:])
