"""The markrecap command."""

import argparse
from collections.abc import Sequence

import uvicorn

from app import VERSION


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    parser = argparse.ArgumentParser(prog="markrecap", description="How many animals are there?")
    parser.add_argument("--version", action="version", version=f"markrecap {VERSION}")
    serve = parser.add_subparsers(required=True).add_parser("serve", help="run the service")
    serve.add_argument("--host", default="127.0.0.1")
    serve.add_argument("--port", type=int, default=8000)
    serve.add_argument("--workers", type=int, default=1)
    given = parser.parse_args(arguments)
    uvicorn.run(
        "app.main:create_app", factory=True, host=given.host, port=given.port, workers=given.workers
    )
    return 0
