// What sheets and slides share. One of those follows, and then the notebooks as pandoc writes them.
#let fields = json(bytes(sys.inputs.fields))
#let ink = rgb("#1f2d3d")
#let faint = luma(90)
#let horizontalrule = line(length: 100%, stroke: 0.4pt + faint)

// Shrinks what would otherwise run past `width`.
#let fit(body, width) = context {
  let natural = measure(body).width
  if natural > width { box(scale(width / natural * 100%, reflow: true, box(width: natural, body))) } else { body }
}

#set document(title: fields.title, author: fields.by)
#set text(font: ("Libertinus Serif", "DejaVu Sans"))
#set par(spacing: 1.1em)
#set smartquote(enabled: false)
#show heading: set text(fill: ink)
#show heading: set block(above: 1.4em, below: 0.8em)
#show link: underline
#show regex("[^\s\u{200b}]{70,}"): word => word.text.clusters().join(sym.zws)
#show raw.where(block: true): set block(width: 100%)
#show quote.where(block: true): it => block(
  inset: (left: 1em, y: 0.4em), spacing: 1.1em, stroke: (left: 0.2em + luma(190)), it.body,
)

#show math.equation: set text(font: "STIX Two Math")
#show math.equation.where(block: true): it => layout(space => block(width: 100%, fit(it, space.width)))

#set table(
  stroke: (_, y) => (bottom: if y == 0 { 0.6pt + ink } else { 0.3pt + luma(200) }), inset: (x: 0.55em, y: 0.42em),
)
#set table.hline(stroke: 0.6pt + ink)
#show table: set text(size: 0.9em)
#show table.cell.where(y: 0): strong
#show figure.where(kind: table): set block(breakable: true)
#show figure.where(kind: table): it => layout(space => {
  // A short table stays on one page.
  block(breakable: measure(block(width: space.width, it.body)).height > 3.4in, {
    if it.caption != none { emph(it.caption.body) }
    it.body
  })
})
// A few columns can wrap their text. Many hold numbers, which would overprint, so their type is made smaller.
#show table: it => if it.columns.len() < 6 or it.columns.first() != auto { it } else {
  layout(space => {
    set text(size: 1em * calc.clamp(0.98 * space.width / measure(it).width, 0.35, 1))
    it
  })
}

#let sheet(place) = context link(place, str(counter(page).at(place).first()))
#let failed(body) = text(fill: rgb("#b3261e"), body)
#let code(body) = block(width: 100%, fill: luma(245), inset: 0.6em, radius: 2pt, body)
#let output(body) = block(width: 100%, spacing: 1.2em, {
  show math.equation.where(block: true): set align(left)
  body
})

// Math at full size inside a sentence, which makes room for it and does not break it.
#let worked(equation) = box({
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt)
  math.equation(math.display(equation.body))
})
#let noted(body, note) = layout(space => {
  let note = text(size: 0.8em, fill: faint, note)
  let width = calc.min(measure(note).width + 1pt, 0.35 * space.width)
  show math.equation.where(block: false): it => fit(it, space.width - width - 10pt)
  grid(columns: (1fr, width), column-gutter: 8pt, align: (left + horizon, right + horizon), body, note)
})
#let calc-line(body, note) = block(breakable: false, spacing: 0.9em, noted(body, note))
#let calc-heading(body, note) = block(sticky: true, above: 1.3em, below: 0.9em, noted(body, note))
#let calc-title(body, note) = block(
  sticky: true, above: 1.5em, below: 0.9em, inset: (y: 0.4em), stroke: (bottom: 0.6pt + ink),
  noted(text(size: 1.1em, fill: ink, body), note),
)

