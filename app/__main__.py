"""Lets `python -m app` stand in for the markrecap command."""

from app.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
