"""The auditors' page, followed from top to bottom on the demo's folder."""

import os
import re

import pytest

from support import BIN, ROOT, lines_of, shell


@pytest.mark.slow
def test_each_command_runs_and_prints_what_the_page_shows(sample_copy):
    page = (ROOT / "docs" / "auditors.md").read_text("utf-8")
    blocks = re.findall(r"```(sh|text)\n(.*?)```", page, re.S)
    assert [kind for kind, _ in blocks].count("text") == 5
    places = {"cwd": sample_copy.parent, "PATH": f"{BIN}{os.pathsep}{os.environ['PATH']}"}
    printed = []
    for kind, block in blocks:
        if kind == "text":
            assert [line for line in block.splitlines() if line not in printed] == []
            continue
        printed = []
        # test_auditing.py runs this one, which takes as long as all the others.
        for line in block.replace("exdate docs --out out\n", "").splitlines():
            printed += shell("sh", "-c", line, status=int("# exits 1" in line), **places).split(
                "\n"
            )


def test_the_member_files_page_shows_real_lines(sample):
    page = (ROOT / "docs" / "member-files.md").read_text("utf-8")
    shown = re.search(r"```csv\n(.*?)```", page, re.S)[1].splitlines()
    for line, kind in zip(shown, ("EXISTING", "ADJUSTED"), strict=True):
        assert line.split(",") in lines_of(sample, "CONCOR", kind)
