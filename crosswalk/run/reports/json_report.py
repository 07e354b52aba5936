"""The report for programs."""

import json
from collections.abc import Iterator

from crosswalk.findings import Finding
from crosswalk.run.summary import VERSION, Summary

_encode = json.JSONEncoder(ensure_ascii=False).encode


class JsonReport:
    signs_off = False

    def __init__(self, summary: Summary) -> None:
        self._summary = summary
        self._opening = f'{{\n"version": {VERSION},\n"findings": [\n'
        self._separator = ""

    def add(self, findings: list[Finding], details: object) -> str:
        if not findings:
            return ""
        text = (
            self._opening
            + self._separator
            + ",\n".join([_encode(each._asdict()) for each in findings])
        )
        self._opening, self._separator = "", ",\n"
        return text

    def closing(self) -> Iterator[str]:
        yield self._opening + "\n]"
        for key, value in self._summary.as_dict().items():
            if key != "version":
                yield f",\n{_encode(key)}: {_encode(value)}"
        yield "\n}\n"
