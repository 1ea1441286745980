import os

import pytest
from hypothesis import HealthCheck, Phase, settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=25,
    # Explaining a failure runs a slow test hundreds of times more.
    phases=set(Phase) - {Phase.explain},
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def _error_reports_in_a_scratch_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("error reports")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("engine.failures.report_folder", lambda: folder)
        yield
