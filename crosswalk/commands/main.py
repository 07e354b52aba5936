"""The command line. Each command has a folder, which is loaded only when it is wanted."""

import gc
import importlib
import io
import os
import signal
import sys

import click

from crosswalk import _COMMANDS
from crosswalk.errors import CrosswalkError

_COULD_NOT_RUN = 2
_INTERRUPTED = 130


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return _COMMANDS

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = importlib.import_module(f"{__package__}.{cmd_name}.cli").command
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            click.echo("crosswalk: interrupted. No file was changed", err=True)
            ctx.exit(_INTERRUPTED)
        except BrokenPipeError:
            # The reader has gone, as `head` does. Python would complain on its way out.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(_COULD_NOT_RUN)
        except (CrosswalkError, OSError) as error:
            click.echo(f"crosswalk: {error}", err=True)
            ctx.exit(_COULD_NOT_RUN)


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(package_name="unimarc-crosswalk", message="crosswalk %(version)s")
def crosswalk() -> None:
    """Convert library catalogues between UNIMARC and MARC 21, both ways, losing nothing.

    With a new export, start with: crosswalk inspect FILE

    Exit status: 0 done; 1 done, but with rejected records, errors or a loss; 2 could not run.
    """


def main() -> None:
    sys.stdin = sys.stdin or io.TextIOWrapper(io.BytesIO())  # a scheduler may have closed it
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    gc.set_threshold(500_000)  # records make many small objects, and hardly any cycles
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that a kill cleans up too
    try:
        crosswalk(prog_name="crosswalk")
    finally:
        gc.freeze()  # spares the exit a last search for cycles
