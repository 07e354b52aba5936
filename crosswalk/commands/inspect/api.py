"""Inspecting files, and writing down their conventions as a profile."""

import shutil
from contextlib import ExitStack, closing
from dataclasses import replace
from itertools import count
from pathlib import Path, PurePath
from typing import Unpack

from crosswalk.commands import arguments
from crosswalk.commands.arguments import (
    Files,
    PathName,
    Profiles,
    Reading,
)
from crosswalk.commands.inspect.conventions.evidence import GROUP, Evidence
from crosswalk.commands.inspect.conventions.learning import learn
from crosswalk.commands.inspect.conventions.profile import profile_text
from crosswalk.commands.inspect.inspection import Inspection
from crosswalk.commands.inspect.item_layout import LocalFields
from crosswalk.commands.inspect.record import Inspect, sample_format
from crosswalk.errors import CrosswalkError
from crosswalk.files.options import STANDARD_STREAM
from crosswalk.files.outputs import Output, refuse_overwriting
from crosswalk.files.stored import name_of
from crosswalk.marc.record import FORMATS
from crosswalk.run.batches import Result
from crosswalk.run.run import Run
from crosswalk.run.watchers import Watcher
from crosswalk.tables.tables import tables_for


def inspect(
    source: Files,
    *,
    profiles: Profiles = (),
    write_profile: PathName | None = None,
    **options: Unpack[Reading],
) -> Inspection:
    """What an export holds, and how to convert it."""
    sources, layers = arguments.sources_of(source), arguments.profiles_of(profiles)
    settled = arguments.options_of("inspect", sources, options, Reading)
    write_profile = None if write_profile is None else arguments.path_of(write_profile)
    tables = tables_for(layers)
    if write_profile == STANDARD_STREAM:
        raise CrosswalkError("the profile needs a file of its own. Name one, such as house.yaml")
    with ExitStack() as files:
        output = None
        if write_profile:
            refuse_overwriting([*sources, *tables.files], [write_profile])
            output = files.enter_context(closing(Output(write_profile)))
        task = Inspect(tables, learn=output is not None)
        local = _LocalFields()
        with Run("inspect", task, sources, replace(settled, keep_encoding=True)) as run:
            run.watchers.append(local)
            summary = run.complete()
        body = max(FORMATS, key=summary.counts["formats"].__getitem__)
        settings, earlier = [], ""
        if output:
            side = sample_format(summary.counts)
            settings = learn(Evidence(summary.counts.pop(GROUP, {}), side), tables)
            settings += local.sides[body].settings(body)
            samples = [PurePath(each.file).name for each in summary.inputs]
            text = profile_text(settings, side, samples).encode()
            output.write(text)
            output.finish()
            earlier = _set_aside(Path(output.name), text)
            output.commit()
    given = [
        *(("--profile", each) for each in layers if isinstance(each, str)),
        ("--encoding", settled.encoding),
        ("--input-format", settled.input_format),
    ]
    return Inspection(
        summary,
        tables,
        [name_of(each, STANDARD_STREAM) for each in sources],
        [(option, value) for option, value in given if value],
        write_profile or "",
        sum(each.path[0] != "items" for each in settings),
        local.sides[body].proposals(body),
        earlier,
    )


def _set_aside(profile: Path, new: bytes) -> str:
    """Copies a profile that is about to be replaced, since it may hold codes typed by hand."""
    if not profile.is_file() or profile.read_bytes() == new:
        return ""
    names = (f"{profile}.{number}.bak" for number in count(1))
    return shutil.copy(profile, next(name for name in names if not Path(name).exists()))


class _LocalFields(Watcher):
    def __init__(self) -> None:
        self.sides = {side: LocalFields() for side in FORMATS}

    def take(self, result: Result) -> None:
        for (side, fields), _, _ in result.sightings:
            self.sides[side].add(fields)
