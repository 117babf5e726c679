// The look of a PDF. pdf.py writes data.json, and the body that follows this text.
#let data = json("data.json")
#let first = if data.cover.len() > 0 { 2 } else { 1 }

// Scaled down if it is wider than its place or taller than a page.
#let fit(body) = layout(place => {
  let size = measure(body)
  let factor = calc.min(place.width / calc.max(size.width, 1pt), 215mm / calc.max(size.height, 1pt))
  if factor >= 1 { body } else {
    scale(factor * 100%, origin: left + top, reflow: true, box(width: size.width + 0.1pt, body))
  }
})

// A word so long that it may be broken anywhere.
#let loose(word) = word.clusters().map(box).join()
#let wrapped(words) = words.split(" ").map(word => if word.clusters().len() > 24 { loose(word) } else { word }).join(" ")

// Words in the largest letters, up to `size`, at which they fit their box.
#let squeezed(words, size, width, height) = context {
  let at(size) = text(size: size, wrapped(words))
  let parts = words.split(" ").filter(word => word.clusters().len() <= 24)
  let fits(size) = (
    measure(at(size), width: width).height <= height
      and parts.all(word => measure(text(size: size, word)).width <= width)
  )
  let size = size
  while size > 2pt and not fits(size) { size *= 0.93 }
  at(size)
}

#let drawn(b) = place(top + left, dx: b.x * 1mm, dy: b.y * 1mm, box(
  width: b.width * 1mm, height: b.height * 1mm, inset: (x: 0.6mm),
  stroke: if b.line > 0 { b.line * 1mm },
  align(horizon + if b.align == "left" { left } else { center }, {
    if b.counter == "page" { text(size: b.size * 1pt, context counter(page).display()) }
    else if b.counter == "pages" { text(size: b.size * 1pt, context counter(page).final().first()) }
    else if b.turned { rotate(-90deg, reflow: true, box(width: b.height * 1mm, text(size: b.size * 1pt, b.text))) }
    else if b.text != "" { squeezed(b.text, b.size * 1pt, (b.width - 1.2) * 1mm, calc.min(b.height - 1, 0.85 * b.height) * 1mm) }
  }),
))

// A character that no font has prints as its code.
#show: body => if data.lacking.len() == 0 { body } else {
  show regex(data.lacking.keys().join("|")): it => data.lacking.at(it.text)
  body
}

#set document(title: data.title)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans"), size: 11pt, lang: data.language, hyphenate: false)
#set smartquote(enabled: false)
#set par(leading: 0.55em, spacing: 0.8em)
#set page(paper: "a4", margin: (left: 25mm, right: 10mm, top: 13mm, bottom: 25mm), background: context {
  let number = here().page()
  set par(leading: 0.35em)
  data.pages.at(if number < first { "cover" } else if number == first { "first" } else { "later" }).map(drawn).join()
})

#show heading: set block(above: 1.35em, below: 0.75em)
#show heading: set text(size: 11pt)
#show heading.where(level: 1): set text(size: 15pt)
#show heading.where(level: 2): set text(size: 12.5pt)
#show regex("\b(п\.|табл\.|clause|Table) \d[\d.]{0,9}|\b\d[\d,.]{0,9} м{1,2}\b"): box
#set list(marker: [–], spacing: 0.65em)
#show raw: set text(size: 8.5pt)
#show link: it => if type(it.dest) == str { underline(it) } else { it }
#show math.equation: set text(font: ("New Computer Modern Math", "New Computer Modern", "DejaVu Sans"), size: 10.5pt / 11pt * 1em)
#show math.equation.where(block: true): set align(left)
#show quote.where(block: true): set block(above: 0.9em, below: 1em)
#show quote.where(block: true): it => block(width: 100%, stroke: (rest: 0.4pt, left: 2.5pt), inset: (x: 3mm, y: 2mm), it.body)

#set table(stroke: 0.4pt, inset: (x: 1.5mm, y: 1.35mm), align: left + horizon)
#show table: set text(size: 9.5pt)
#show table: set par(leading: 0.45em)

#let horizontalrule = line(length: 100%, stroke: 0.4pt)
#let divider() = horizontalrule
#let comma = math.class("normal", ",")

#let role-equation(body) = block(inset: (left: 8mm), above: 0.85em, below: 0.85em, fit(body))
#let role-keep(body) = block(sticky: true, above: 0.85em, below: 0.85em, width: 100%, body)
#let role-picture(body) = align(center, body)
#let role-caption(body) = block(width: 100%, below: 1.2em, align(center, text(size: 10pt, body)))
#let role-break(body) = pagebreak(weak: true)
#let role-contents(body) = {
  block(sticky: true, above: 1.35em, below: 0.75em, text(size: 12.5pt, weight: "bold", data.contents))
  set text(size: 10pt)
  show outline.entry: set block(above: 0.5em)
  outline(title: none, indent: if first > 1 { 4mm } else { 0mm }, target: selector.or(..data.listed.map(label)))
}

#if first > 1 {
  let lines(style) = data.cover.filter(line => line.first() == style).map(line => line.last())
  let shown(style, size, height) = block(height: height, squeezed(lines(style).first(), size, 175mm, height))
  align(center, {
    shown("organisation", 14pt, 45mm)
    shown("project", 14pt, 35mm)
    strong(shown("name", 22pt, 35mm))
    shown("designation", 14pt, 30mm)
  })
  pad(left: 45mm, lines("signature").map(wrapped).join(v(5mm)))
  align(center + bottom, lines("date").first())
  pagebreak()
}
// The first title block is 25 mm taller than the rest.
#if data.framed { place(bottom, float: true, clearance: 0mm, block(height: 25mm)) }
