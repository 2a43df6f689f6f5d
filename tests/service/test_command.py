import json

import pytest

from app.cli import main
from tests.support import ROOT, serve

MEADOW = str(ROOT / "docs" / "examples" / "meadow.csv")


def test_the_answer_comes_first_and_a_report_is_written(capsys, tmp_path):
    assert main(["estimate", MEADOW, "--by-group", "--report", str(tmp_path / "out.html")]) == 0
    out = capsys.readouterr().out
    assert out.index("Recommended (popan)") < out.index("Group F") < out.index("jolly-seber")
    assert "Date of marking" in (tmp_path / "out.html").read_text("utf-8")


@pytest.mark.parametrize("flags", [["--json"], ["--csv"], ["--method", "fisher-ford"]])
def test_a_service_gives_what_this_process_gives(capsys, service, flags):
    assert main(["estimate", MEADOW, *flags]) == 0
    local = capsys.readouterr().out
    assert main(["estimate", MEADOW, *flags, "--url", service.url]) == 0
    assert capsys.readouterr().out == local


def test_options_reach_the_method(capsys):
    main(
        [
            "estimate",
            MEADOW,
            "--method",
            "schnabel",
            "--json",
            "--confidence",
            "0.9",
            "--set",
            "interval=poisson",
            "--set",
            "correction=false",
        ]
    )
    result = json.loads(capsys.readouterr().out)
    assert (result["confidence"], result["options"]) == (
        0.9,
        {"interval": "poisson", "correction": False},
    )


def test_an_ambiguous_file_names_the_flag_and_control_characters_stay_out(capsys, tmp_path):
    path = tmp_path / "log.csv"
    path.write_text("id,date,sex\nA,03/04/2024,\x1b[2Jf\nA,05/04/2024,\x1b[2Jf\n")
    assert main(["estimate", str(path)]) == 1
    assert "--date-order" in capsys.readouterr().err
    assert main(["estimate", str(path), "--date-order", "dmy", "--by-group"]) == 0
    assert "Group ?[2Jf" in capsys.readouterr().out
    assert main(["estimate", str(tmp_path / "missing.csv")]) == 1


def test_a_token_is_sent(capsys, monkeypatch):
    with serve(tokens="key") as service:
        line = ["estimate", MEADOW, "--method", "chao", "--url", service.url]
        assert main(line) == 1 and "--token" in capsys.readouterr().err
        monkeypatch.setenv("MARKRECAP_TOKEN", "key")
        assert main(line) == 0
