// The look of the PDF. All text arrives as JSON strings, which Typst never reads as markup.
#let doc = json(bytes(sys.inputs.data))
#let ink = rgb("#1f4e79")
#let pale = rgb("#eef2f7")
#let grey = luma(95)

#set document(title: doc.title)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10.5pt, lang: doc.language)
#set page(paper: "us-letter", margin: (x: 2.5cm, top: 2.6cm, bottom: 2.4cm))
#set heading(numbering: (..n) => if n.pos().len() == 1 { numbering("1", ..n) })
#show heading: set text(fill: ink)
#show heading.where(level: 1): it => block(
  width: 100%, above: 22pt, below: 11pt, sticky: true, inset: (bottom: 5pt), stroke: (bottom: 0.8pt + ink),
  text(size: 15pt, counter(heading).display() + h(0.7em) + it.body),
)
#show heading.where(level: 2): it => block(above: 15pt, below: 8pt, sticky: true, text(size: 11.5pt, it.body))

#let tables = counter("tables")
#let verdict(cell) = if cell.starts-with("✗ ") {
  text(fill: rgb("#b3261e"), weight: "bold", box(cell))
} else if cell.starts-with("✓ ") {
  text(fill: rgb("#2e7d4f"), box(cell))
} else { cell }

#let data-table(b) = block(breakable: b.parts.first().len() > if b.parts.len() > 1 { 34 } else { 14 }, above: 13pt, below: 13pt, {
  tables.step()
  block(sticky: true, below: 5pt, text(size: 9.5pt, context {
    text(fill: ink, weight: "bold", doc.words.table + " " + tables.display() + ". ") + b.title
  }))
  set text(size: if b.header.len() > 9 { 7.5pt } else { 9pt }, number-width: "tabular")
  set table.cell(breakable: false)
  grid(columns: (1fr,) * b.across, column-gutter: 14pt, ..b.parts.map(rows => table(
    columns: b.shares.map(share => if share > 0 { share * 1fr } else { auto }),
    align: (x, y) => (if b.numeric.at(x) { right } else { left }) + (if y == 0 { bottom } else { top }),
    inset: (x: 4.5pt, y: 3.6pt),
    stroke: none,
    fill: (x, y) => if y == 0 { ink } else if calc.even(y) { pale },
    table.header(..b.header.map(cell => text(fill: white, weight: "bold", cell))),
    ..rows.flatten().map(verdict),
    table.hline(stroke: 0.6pt + ink),
  )))
  if b.note != "" { block(above: 5pt, text(size: 8.5pt, fill: grey, b.note)) }
})

// The formulas are the program's own, spelled from their parsed form.
#let step(s) = block(breakable: false, above: 9pt, below: 9pt, {
  text(size: 9.5pt, fill: grey, s.title + h(1fr) + s.clause)
  let parts = s.math.map(part => eval("display(" + part + ")", mode: "math"))
  let result = text(fill: ink, weight: "bold", s.result)
  block(above: 6pt, inset: (left: 14pt), par(leading: 9pt, {
    set text(size: 10pt, top-edge: "bounds", bottom-edge: "bounds")
    parts.first()
    for part in parts.slice(1) + (result,) { [ ] + box($= part$) }
  }))
})

#page(margin: 0pt, {
  block(width: 100%, height: 37%, fill: ink, inset: (x: 2.5cm, bottom: 1.3cm), clip: true, align(bottom, {
    set text(fill: white)
    text(size: 12pt, tracking: 1.6pt, upper(doc.subject))
    block(above: 16pt, text(size: if doc.title.len() > 70 { 18pt } else { 29pt }, weight: "bold", doc.title))
  }))
  pad(x: 2.5cm, top: 0.6cm, {
    grid(
      columns: (auto, 1fr), column-gutter: 20pt, row-gutter: 9pt,
      ..doc.cover.map(((label, value)) => (text(fill: grey, label), value)).flatten(),
    )
    if doc.headline.len() > 0 {
      v(12pt)
      grid(
        columns: doc.headline.map(_ => 1fr), column-gutter: 7pt, fill: pale, inset: 9pt,
        ..doc.headline.map(((label, value)) => text(size: 9pt, fill: grey, label) + linebreak()
          + text(size: 13pt, fill: ink, weight: "bold", value)),
      )
    }
    v(12pt)
    text(fill: ink, weight: "bold", doc.words.contents)
    set text(size: 10pt)
    outline(title: none, depth: 1)
  })
})

#set page(
  header: text(size: 8.5pt, fill: grey, grid(columns: (1fr, auto), column-gutter: 1em, doc.title, doc.subject)),
  footer: context text(size: 8.5pt, fill: grey, {
    doc.imprint + h(1fr) + doc.words.page + " " + counter(page).display() + " " + doc.words.of + " "
    str(counter(page).final().first())
  }),
)

#for b in doc.blocks {
  if b.kind == "heading" { heading(level: b.level, b.text) }
  else if b.kind == "paragraph" { par(b.text) }
  else if b.kind == "bullets" { text(size: 9.5pt, list(..b.entries)) }
  else if b.kind == "table" { data-table(b) }
  else if b.kind == "steps" { b.steps.map(step).join() }
  else { block(above: 13pt, breakable: false, grid(
    columns: b.svgs.map(_ => 1fr), ..b.svgs.map(svg => image(bytes(svg), format: "svg", width: 100%)),
  )) }
}

#if doc.signature.len() > 0 {
  block(breakable: false, above: 26pt, {
    doc.signature.at(0)
    v(2cm)
    line(length: 8cm, stroke: 0.6pt)
    strong(doc.signature.at(1)) + linebreak() + doc.signature.at(2)
  })
}
