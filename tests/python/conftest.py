import gc
import shutil

import pytest
from filelock import FileLock

pytest.register_assert_rewrite("support")

from support import exdate  # noqa: E402

# As in the exdate program: dbt makes millions of objects, and sifting them for garbage is slow.
gc.set_threshold(2_000_000, 50, 50)


@pytest.fixture(scope="session")
def sample(tmp_path_factory, worker_id):
    """The sample's output folder, made once for all workers. Copy it before changing it."""
    base = tmp_path_factory.getbasetemp()
    base = base if worker_id == "master" else base.parent
    with FileLock(base / "sample.lock"):
        if not (base / "sample.txt").exists():
            printed = exdate("run", "--sample", "--out", base / "sample")
            (base / "sample.txt").write_text(printed, encoding="utf-8")
    return base / "sample"


@pytest.fixture
def sample_copy(sample, tmp_path):
    return shutil.copytree(sample, tmp_path / "out")
