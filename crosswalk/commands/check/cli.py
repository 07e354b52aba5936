"""`crosswalk check`"""

from typing import Any

import click

from crosswalk.commands import options
from crosswalk.commands.check import api
from crosswalk.commands.running import finish, watched


@click.command("check")
@options.inputs
@options.profiles
@options.authorities
@options.reading
@options.reporting
def command(**given: Any) -> None:
    """Say what is wrong with the headings, changing nothing.

    Errors make the exit status 1. Warnings and notes do not.
    """
    finish(watched(api.check, detailed=True, **given))
