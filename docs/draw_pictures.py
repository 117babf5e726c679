"""Draw the pictures of the manual from the templates' own documents: `python -m docs.draw_pictures`."""

import io
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps

import gostcalc as gc
from gostcalc import codes, export
from gostcalc.export.pdf import rasterised
from gostcalc.render import figures, markdown
from gostcalc.sheet.steps import Drawn
from gostcalc.sheet.text import speaking

DOCS = Path(__file__).parent
TEMPLATES = DOCS.parent / "templates"
# The check whose last figure stands for a template. Any other template shows its section, or its summary.
CHECKS = {
    "beam": "shear", "slab": "bending", "column": "compression", "column-round": "compression", "tie": "tension",
    "bearing": "bearing", "joint": "joint_shear", "section": "deformation_model", "prestress-losses": "losses",
    "prestressed-beam": "crack_formation", "span": "traffic", "span-1962": "traffic", "beam-1984": "bending",
}  # fmt: skip


def pages(pdf: bytes, numbers: list[int], scale: float) -> list[Image.Image]:
    document = pypdfium2.PdfDocument(pdf)
    return [document[number].render(scale=scale, grayscale=True).to_pil() for number in numbers]


def picture_of(file: Path) -> Image.Image:
    report = codes.run(gc.load(file))
    if drawn := [step for step in report[CHECKS.get(file.stem, "inputs")].steps if isinstance(step, Drawn)]:
        image = Image.open(io.BytesIO(rasterised(figures.svg(drawn[-1]), drawn[-1].size[0]))).convert("L")
    else:
        [page] = pages(export.convert(markdown.section(report.made[0]), "pdf", frame=False), [0], 2)
        image = page.crop((0, 0, page.width, page.height // 3))
    image = ImageOps.expand(image.crop(ImageOps.invert(image).getbbox()), 12, "white")
    return ImageOps.contain(image, (640, 400), Image.Resampling.LANCZOS)


def spread() -> Image.Image:
    """The beam's first page, and the page of its stress block."""
    member = gc.load(TEMPLATES / "beam.toml")
    pdf = export.convert(export.of_report(codes.run(member), member), "pdf")
    texts = [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf)]
    left, right = pages(pdf, [0, next(k for k, text in enumerate(texts) if "(18)" in text)], 1.4)
    both = Image.new("L", (2 * left.width, left.height))
    both.paste(left)
    both.paste(right, (left.width, 0))
    return both


def save(image: Image.Image, name: str) -> None:
    ImageOps.posterize(image, 4).point(lambda level: level * 17 // 16).save(DOCS / "pictures" / name, optimize=True)


if __name__ == "__main__":
    save(spread(), "pages.png")
    with speaking("en"):
        for template in sorted(TEMPLATES.glob("*.toml")):
            save(picture_of(template), f"{template.stem}.png")
