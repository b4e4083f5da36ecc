"""The Word file: pandoc writes it with native equations, and the title block and paper size are put in afterward."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Mapping
from xml.sax.saxutils import escape

from steelnb.io.files import stamped
from steelnb.publish import images, pandoc
from steelnb.publish.formulas import with_tight_thousands
from steelnb.publish.front import SHEET, sheet_of
from steelnb.publish.layout import PAPERS, Document
from steelnb.publish.pandoc import Node, Warn, attributes, has_class, node, table, words
from steelnb.publish.title_block import LABELS
from steelnb.publish.word_fitting import in_lines, with_widths

_TWIPS, _MARGIN = 1440, 0.8
_NEW_PAGE = node("RawBlock", "openxml", '<w:p><w:r><w:br w:type="page"/></w:r></w:p>')
_WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
_RULE = 'w:val="single" w:sz="4" w:space="0" w:color="{}"'
_STYLES = (
    '<w:style w:type="character" w:customStyle="1" w:styleId="Citation"><w:name w:val="Citation"/>'
    '<w:rPr><w:color w:val="5A5A5A"/><w:sz w:val="16"/></w:rPr></w:style>'
)


def write_docx(document: Document, warn: Warn) -> bytes:
    blocks = [*_cover(document), *document.tree["blocks"]]
    width = PAPERS[document.layout.paper][0] - 2 * _MARGIN

    def change(item: Node) -> list[Node] | None:
        match item:
            case {"t": "Image", "c": [(_, _, values), caption, (uri, _)]}:
                png, inches = images.as_png(uri)
                given = re.fullmatch(r"([\d.]+)in", dict(values).get("width", ""))
                size = (
                    dict(values)
                    if values and not given
                    else {"width": f"{min(width, float(given[1]) if given else inches):.2f}in"}
                )
                return [node("Image", attributes(**size), caption, [png, ""])]
            case {"t": "Link", "c": [(_, classes, _), _, (target, _)]} if SHEET in classes:
                return [node("RawInline", "openxml", _field(f"PAGEREF {target[1:]} \\h"))]
            case {"t": "Span", "c": [_, inlines]} if has_class(item, "sn-note"):
                return [
                    node(
                        "Span",
                        attributes(**{"custom-style": "Citation"}),
                        [*words("\N{EM SPACE}["), *inlines, *words("]")],
                    )
                ]
            case {"t": "Div", "c": [(anchor, _, values), content]} if has_class(item, "sn-notebook"):
                index = int(values[0][1])
                lead = ([_NEW_PAGE] if index or document.has_cover else []) + _own_block(document, index)
                return [*lead, node("Div", [anchor, [], []], content)]
            case {"t": "Header", "c": [level, (anchor, _, _), inlines]}:  # a bookmark would span the whole section
                return [node("Header", level, attributes(), [node("Span", [anchor, [], []], inlines)])]
            case {"t": "Table"}:
                return [with_widths(item)]
            case {"t": "Math"}:
                return list(pandoc.rewrite(in_lines(item), with_tight_thousands))
        return None

    content = pandoc.write_docx({**document.tree, "blocks": pandoc.rewrite(blocks, change)}, warn)
    return stamped(_finished(content, document))


def _cover(document: Document) -> list[Node]:
    logo = [node("Para", [node("Image", attributes(height="0.7in"), [], [document.logo, ""])])] if document.logo else []
    if not document.has_cover:
        return logo
    title = node("Div", attributes(**{"custom-style": "Title"}), [node("Para", words(document.cover["title"]))])
    rows = [[words(label), words(document.cover[name])] for name, label in LABELS.items() if document.cover[name]]
    contents = [
        [
            [*words("\N{EM SPACE}" * (level - 1)), node("Link", attributes(), inlines, [f"#{anchor}", ""])],
            [sheet_of(anchor)],
        ]
        for level, anchor, inlines in document.headings
    ]
    pages = [table([], rows, "ll", (0.2, 0.8)), _NEW_PAGE, table(["Contents", "Sheet"], contents, "lr", (0.88, 0.12))]
    return [*logo, title, *pages, *([_NEW_PAGE] if document.layout.front == "full" else [])]


def _own_block(document: Document, index: int) -> list[Node]:
    """A line that says where a calculation's title block differs from the header, which serves the whole file."""
    block = document.blocks[index]
    differences = [
        f"{label}: {block[name] or 'none'}" for name, label in LABELS.items() if block[name] != document.cover[name]
    ]
    return [node("Para", words(". ".join(differences) + "."))] if differences else []


def _run(text: str, size: int = 18) -> str:
    text = escape(re.sub(r"[\x00-\x1f]", " ", text))
    return f'<w:r><w:rPr><w:sz w:val="{size}"/></w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def _field(code: str) -> str:
    return f'<w:fldSimple w:instr="{code}" w:dirty="{str("REF" in code).lower()}">{_run("?")}</w:fldSimple>'


def _header(fields: Mapping[str, str], width: int) -> str:
    def cell(label: str, runs: str, span: int = 1) -> str:
        lines = "".join(
            f'<w:p><w:pPr><w:spacing w:before="0" w:after="0"/></w:pPr>{line}</w:p>'
            for line in (_run(label.upper(), 12), runs)
        )
        return f'<w:tc><w:tcPr><w:gridSpan w:val="{span}"/></w:tcPr>{lines}</w:tc>'

    sheet = _run("Sheet ") + _field("PAGE") + _run(" of ") + _field("NUMPAGES")
    first = "".join(cell(LABELS[name], _run(fields[name])) for name in ("firm", "job", "by", "date"))
    second = (
        cell("Project", _run(fields["project"]), 2) + cell("Checked", _run(fields["checked"])) + cell("Sheet", sheet)
    )
    sides = "".join(
        f"<w:{side} {_RULE.format('1F2D3D')}/>" for side in ("top", "left", "bottom", "right", "insideH", "insideV")
    )
    grid = "".join(f'<w:gridCol w:w="{round(share * width)}"/>' for share in (0.42, 0.19, 0.19, 0.2))
    form = (
        f'<w:tblPr><w:tblW w:w="{width}" w:type="dxa"/><w:tblBorders>{sides}</w:tblBorders><w:tblLayout '
        'w:type="fixed"/></w:tblPr>'
    )
    return (
        f'<?xml version="1.0" encoding="UTF-8"?><w:hdr xmlns:w="{_WORD}"><w:tbl>{form}<w:tblGrid>{grid}</w:tblGrid>'
        f"<w:tr>{first}</w:tr><w:tr>{second}</w:tr></w:tbl><w:p/></w:hdr>"
    )


def _finished(content: bytes, document: Document) -> bytes:
    (width, height), margin = (round(size * _TWIPS) for size in PAPERS[document.layout.paper]), round(_MARGIN * _TWIPS)
    section = (
        '<w:sectPr><w:headerReference w:type="default" r:id="rIdTitleBlock"/>'
        f'<w:pgSz w:w="{width}" w:h="{height}"/><w:pgMar w:top="2160" w:right="{margin}" w:bottom="{margin}" '
        f'w:left="{margin}" w:header="720" w:footer="720" w:gutter="0"/></w:sectPr>'
    )
    kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/header"
    media = "application/vnd.openxmlformats-officedocument.wordprocessingml.header+xml"
    edits = {
        "word/document.xml": (
            r"(?s)(<w:sectPr\s*/>|<w:sectPr\b(?!.*<w:sectPr\b).*</w:sectPr>)?\s*(?=</w:body>)",
            section,
        ),
        "word/_rels/document.xml.rels": (
            "(?=</Relationships>)",
            f'<Relationship Id="rIdTitleBlock" Type="{kind}" Target="header9.xml"/>',
        ),
        "[Content_Types].xml": ("(?=</Types>)", f'<Override PartName="/word/header9.xml" ContentType="{media}"/>'),
        "word/styles.xml": (r'(?s)<w:style (?=[^>]*w:styleId="Citation").*?</w:style>|(?=</w:styles>)', _STYLES),
    }
    with (
        zipfile.ZipFile(io.BytesIO(content)) as source,
        zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as target,
    ):
        for name in source.namelist():
            part = source.read(name)
            if name in edits:
                part = re.sub(*edits[name], part.decode(), count=1).encode()
            if name == "word/styles.xml":  # 10 pt for the text, where pandoc has 12
                part = re.sub(rb'(?s)(<w:docDefaults>.*?<w:sz w:val=")24', rb"\g<1>20", part, count=1)
            target.writestr(name, part)
        target.writestr("word/header9.xml", _header(document.cover, width - 2 * margin))
    return buffer.getvalue()
