"""fill_page.py REPORT PAGE: writes the benchmark's figures into the page's tables, and prints them.

The page says what it shows. A row is found in the report by its first cell, and each right-aligned
column by its heading. A row from a later run is named with its instruction set: "K0, generic".
The one table that is written afresh is that of the races which we lose.
"""

import re
import sys
from dataclasses import dataclass
from pathlib import Path

TABLE = re.compile(r"(?:^\|.*\n)+", re.MULTILINE)
TARGET = re.compile(r" \((max )?[\d./]+\)( [!+])?$")
LOSSES = "Where we lose"
PEER_COLUMNS = ["Fastest peer", "Arb, median", "AMOS", "Boost"]


@dataclass
class Row:
    subject: str
    name: str
    cells: dict[str, str]
    is_main_run: bool
    is_shown: bool = False


def split_table(text: str) -> list[list[str]]:
    return [[cell.strip() for cell in re.split(r"(?<!\\)\|", line)[1:-1]]
            for line in text.splitlines()]


def join_table(lines: list[list[str]]) -> str:
    headings, rule, *body = lines
    return "".join([f"| {' | '.join(headings)} |\n", f"|{'|'.join(rule)}|\n",
                    *(f"| {' | '.join(cells)} |\n" for cells in body)])


def read_report(report: str) -> list[Row]:
    rows = []
    for count, run in enumerate(re.split(r"^## ", report, flags=re.MULTILINE)[1:]):
        suffix = run[run.index(","):run.index("\n")] if count else ""
        for part in run.split("### ")[1:]:
            headings, _, *body = split_table(TABLE.findall(part)[0])
            for cells in body:
                figures = dict(zip(headings, (TARGET.sub("", cell) for cell in cells)))
                rows.append(Row(part.split(":")[0], cells[0] + suffix, figures, count == 0))
    return rows


def fill(table: list[list[str]], rows: list[Row]) -> None:
    headings, rule, *body = table
    columns = [j for j, alignment in enumerate(rule) if alignment.endswith(":")]
    for cells in body if columns else []:
        found = [row for row in rows if row.name == cells[0]
                 and all(headings[j] in row.cells for j in columns)]
        if len(found) != 1:
            sys.exit(f"fill_page.py: {len(found)} rows of the report fit '{cells[0]}'")
        found[0].is_shown = True
        for j in columns:
            cells[j] = found[0].cells[headings[j]]


def losses(rows: list[Row]) -> list[list[str]]:
    """Each call that is slower than its peer, among the rows that the page does not show."""
    lost = []
    for row in rows:
        for heading, speed in row.cells.items():
            call = heading.removesuffix(" speed")
            if row.is_main_run and not row.is_shown and call != heading and speed != "-" \
                    and float(speed) < 1:
                column = next(column for column in PEER_COLUMNS if column in row.cells)
                peer = row.cells[column]
                lost.append([f"{row.subject}: {row.name}", call.lower(),
                             peer if column == "Fastest peer" else f"{column} {peer}",
                             row.cells[call], speed])
    return lost


def main(report_path: str, page_path: str) -> None:
    rows = read_report(Path(report_path).read_text(encoding="utf-8"))
    page = Path(page_path).read_text(encoding="utf-8")
    tables = [split_table(text) for text in TABLE.findall(page)]
    for table in sorted(tables, key=lambda table: table[0][0] == LOSSES):
        if table[0][0] == LOSSES:
            table[2:] = losses(rows)
        else:
            fill(table, rows)
    texts = [join_table(table) for table in tables]
    print("\n".join(texts))
    Path(page_path).write_text(TABLE.sub(lambda _: texts.pop(0), page), encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
