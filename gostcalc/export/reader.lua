-- A pandoc reader for a JSON list of chapters, each a list of [text, kind]. It gives a Div for each chapter.
-- HTML becomes pandoc's own elements, and nothing raw is left, so no text can reach a writer as code.

local MARKDOWN = "commonmark+pipe_tables+tex_math_dollars+strikeout+task_lists"

local function html(text, extensions)
  text = text:gsub("<[iI][fF][rR][aA][mM][eE]", "<span") -- pandoc would fetch its source
  return pandoc.read(text, "html" .. extensions).blocks
end

-- Without the closing newline, pandoc would leave the last row out of a table.
local function markdown(text)
  local tagged, maths = false, {}
  local function note(raw)
    if raw.text == "<span>" or raw.text == "</span>" then return {} end
    tagged = true
  end
  local blocks = pandoc.read(text .. "\n", MARKDOWN).blocks:walk { RawInline = note, RawBlock = note }
  if not tagged then return blocks end
  blocks = blocks:walk { Math = function(math)
    table.insert(maths, math)
    return pandoc.Span({}, { ["data-formula"] = tostring(#maths) })
  end }
  return html(pandoc.write(pandoc.Pandoc(blocks), "html", { wrap_text = "none" }), ""):walk { Span = function(span)
    return maths[tonumber(span.attributes.formula or span.attributes["data-formula"] or "")]
  end }
end

local readers = {
  markdown = markdown,
  html = function(text) return html(text, "+tex_math_dollars") end,
  plain = function(text) return pandoc.Blocks { pandoc.CodeBlock(text) } end,
}

local function content(element) return element.content end
local function nothing() return {} end
local function bare(element)
  element.attr = pandoc.Attr()
  return element
end

local plain = {
  RawInline = nothing, RawBlock = nothing, Span = content, Div = content, Cite = content,
  Header = bare, Code = bare, CodeBlock = bare,
  Link = function(link)
    local outside = link.target:match("^https?://[^%s]+$") or link.target:match("^mailto:[^%s]+$")
    return outside and bare(link) or link.content
  end,
  Figure = function(figure) return figure.content .. figure.caption.long end,
}

function Reader(input)
  local chapters = {}
  for _, pieces in ipairs(pandoc.json.decode(tostring(input), false)) do
    local blocks = pandoc.Blocks {}
    for _, piece in ipairs(pieces) do blocks:extend(readers[piece[2]](piece[1])) end
    table.insert(chapters, pandoc.Div(blocks:walk(plain)))
  end
  return pandoc.Pandoc(chapters)
end
