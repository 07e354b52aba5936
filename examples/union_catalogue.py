"""A union catalogue's many files, converted on a local Dask cluster.

Usage: python union_catalogue.py FOLDER EXPORT...

It needs `pip install "dask[distributed]"`. Each library's file gets a ledger of its own, since a
ledger has one writer at a time. The output is the same as from one process.
"""

import sys
from pathlib import Path

from dask.distributed import Client

import crosswalk


def convert(export: Path, folder: Path) -> crosswalk.Summary:
    walk = crosswalk.Crosswalk("marc21", whole=True, ledger=folder / f"{export.name}.ledger.db")
    return walk.convert_file(export, folder / export.name, keep_findings=False)


if __name__ == "__main__":
    folder, *exports = (Path(name).resolve() for name in sys.argv[1:])
    if len({export.name for export in exports}) < len(exports):
        sys.exit("Each export needs a name of its own")
    folder.mkdir(exist_ok=True)
    with Client(threads_per_worker=1, dashboard_address=None) as client:
        summaries = client.gather(client.map(convert, exports, folder=folder))
    for export, summary in zip(exports, summaries, strict=True):
        print(f"{export.name}: {summary.written} records, {summary.verdict.status}")
    sys.exit(1 if any(summary.failed for summary in summaries) else 0)
