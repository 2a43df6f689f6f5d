"""The markrecap command."""

import argparse
import sys
from collections.abc import Sequence

from pydantic import ValidationError

from app import VERSION
from app.commands import estimate, serve


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    parser = argparse.ArgumentParser(prog="markrecap", description="How many animals are there?")
    parser.add_argument("--version", action="version", version=f"markrecap {VERSION}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    serve.declare(commands.add_parser("serve", help="run the service"))
    estimate.declare(commands.add_parser("estimate", help="go from a field file to an estimate"))
    given = parser.parse_args(arguments)
    try:
        status: int = given.run(given)
    except ValidationError as failure:
        for error in failure.errors(include_input=False):
            print(
                f"markrecap: MARKRECAP_{str(error['loc'][0]).upper()}: {error['msg']}.",
                file=sys.stderr,
            )
        return 2
    return status
