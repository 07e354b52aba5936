"""Reading the authority files against which a run verifies headings."""

from collections.abc import Sequence
from contextlib import ExitStack
from typing import TYPE_CHECKING

from crosswalk.convert.headings.converter import Verifier
from crosswalk.errors import CrosswalkError
from crosswalk.files.options import Options
from crosswalk.files.sources import Source
from crosswalk.findings import Finding
from crosswalk.run.run import records_of
from crosswalk.run.totals import CUT_SHORT
from crosswalk.tables.tables import Tables

if TYPE_CHECKING:
    from crosswalk.convert.authorities.index import AuthorityIndex

_MISREAD = "undecodable-byte", "double-encoded"
_ADVICE = (
    "This is an authority file, so headings may fail to match it. It takes no reading options: "
    "give those to `crosswalk fix`, and use the copy that it writes"
)


def verifier_for(
    paths: Sequence[str], tables: Tables, index: "AuthorityIndex | None" = None
) -> Verifier | None:
    if not paths:
        return None
    from crosswalk.convert.authorities.index import AuthorityIndex
    from crosswalk.convert.authorities.verification import AuthorityVerifier

    index = index or AuthorityIndex(tables)
    options, doubts = Options(), dict[tuple[str, str], Finding]()
    for path in paths:
        with ExitStack() as files:
            source, indexed = Source(path, options, files), 0
            # A heading that is missing from the index could make an ambiguous match look sure.
            for each in source.findings:
                if each.code == CUT_SHORT:
                    raise CrosswalkError(f"{each.file}: {each.message}")
            for number, _, record, findings in records_of(source, options, tables):
                if record is None:
                    raise CrosswalkError(
                        f"{source.name}, record {number}. {findings[0].message}. Mend or remove it"
                    )
                indexed += index.add(record)
                for each in findings:
                    if each.code in _MISREAD:
                        doubts.setdefault((each.file, each.code), each)
            doubts |= {(each.file, each.code): each for each in source.findings}
        if not indexed:
            raise CrosswalkError(f"{source.name}: the file holds no authority records")
    index.finish()
    said = [each._replace(message=f"{each.message}. {_ADVICE}") for each in doubts.values()]
    return AuthorityVerifier(index, tables, said)
