"""`crosswalk fix`"""

from typing import Any

import click

from crosswalk.commands import options
from crosswalk.commands.fix import api
from crosswalk.commands.running import finish, watched


@click.command("fix")
@options.inputs
@options.profiles
@options.authorities
@options.writing
@options.reading
@options.reporting
def command(**given: Any) -> None:
    """Apply a profile's policy and the certain corrections.

    Headings stay in their format, and no originals are kept: --report lists each change, before
    and after. A correction whose code is silenced is not made. With --authorities, headings are
    linked, or lose a scheme that does not have them, as in `convert`.
    """
    finish(watched(api.fix, detailed=True, **given))
